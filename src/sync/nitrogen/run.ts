// Runs the real nitrogen in a folder of its own, since it writes files before it fails and keeps global state.
import { execFile } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { promisify, stripVTControlCharacters } from 'node:util'
import { UserError } from '../../diagnostics/user-error.js'
import type { OutputFile } from '../../emit/file.js'
import { BUILTIN_DECLARATIONS } from '../../model/builtin-declarations.js'
import { NITRO } from '../../model/package-names.js'
import { externalObjects, isDepth, isFrame, VISION_CAMERA } from '../../model/queries.js'
import type { Model, NativeModule, Package } from '../../model/types.js'
import { installedFolder, relativeTo } from '../../files/folders.js'
import { readJsonIfValid, toJson } from '../../files/json.js'
import { readText } from '../../files/text.js'
import { nitrogenFolder, nitrogenVersion } from '../../package/tool.js'
import { NitrogenFailure } from './failure.js'
import { applyPatches } from './patches/index.js'

const OUTPUT = 'nitrogen/generated'

export interface NitrogenRequest {
  root: string
  model: Model
  pkg: Package
  spec: OutputFile
  nitroJson: string
  signal?: AbortSignal
  /** Reads the installed packages even where our own declarations would do. */
  useInstalledTypes?: boolean
}

export function nitroJsonOf({
  cxxNamespace,
  iosModuleName,
  androidNamespace,
  androidCxxLibName,
}: NativeModule): object {
  return {
    cxxNamespace,
    ios: { iosModuleName },
    android: { androidNamespace, androidCxxLibName },
    autolinking: {},
  }
}

function write(stage: string, file: string, contents: string): void {
  mkdirSync(path.dirname(path.join(stage, file)), { recursive: true })
  writeFileSync(path.join(stage, file), contents)
}

/** Most of nitrogen's time goes to the types of React Native, which `Frame` and `Depth` do not need. */
function stagePackages(stage: string, { root, model, useInstalledTypes }: NitrogenRequest): void {
  const external = externalObjects(model)
  const hasForeignBase = model.objects.some(({ bases }) => bases.some(({ module }) => module))
  if (!useInstalledTypes && !hasForeignBase && external.every((type) => isFrame(type) || isDepth(type))) {
    write(stage, `node_modules/${NITRO}/index.d.ts`, BUILTIN_DECLARATIONS[NITRO])
    write(
      stage,
      `node_modules/${VISION_CAMERA.packageName}/index.d.ts`,
      BUILTIN_DECLARATIONS['react-native-vision-camera'],
    )
    write(stage, `node_modules/${VISION_CAMERA.packageName}/nitro.json`, toJson(nitroJsonOf(VISION_CAMERA)))
    return
  }
  for (const name of new Set([NITRO, ...external.map(({ module }) => module.packageName)])) {
    const folder = installedFolder(name, root)
    if (folder === undefined)
      throw new UserError(`\`${name}\` is not installed`, `Install it: \`npm install --save-dev ${name}\``)
    const link = path.join(stage, 'node_modules', name)
    mkdirSync(path.dirname(link), { recursive: true })
    symlinkSync(folder, link, 'junction')
  }
}

function collect(stage: string): OutputFile[] {
  const folder = path.join(stage, OUTPUT)
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => path.join(folder, name))
    .filter((file) => statSync(file).isFile())
    .map((file): OutputFile => ({ path: relativeTo(stage, file), contents: readText(file), owner: 'tool' }))
}

function failure(output: string): NitrogenFailure {
  const lines = stripVTControlCharacters(output)
    .split('\n')
    .map((line) => line.trim())
  const causes = lines.filter((line) => /❌|Error|error/.test(line) && !/^(at|throw) /.test(line))
  return new NitrogenFailure(
    (causes.length > 0 ? causes : lines.filter(Boolean).slice(-3)).slice(0, 5).join('\n') ||
      'It printed nothing',
  )
}

/** Nitrogen's output with our patches, in memory. */
export async function runNitrogen(request: NitrogenRequest): Promise<OutputFile[]> {
  const folder = nitrogenFolder(request.root)
  const { bin } =
    readJsonIfValid<{ bin?: string | { nitrogen?: string } }>(path.join(folder, 'package.json')) ?? {}
  const entry = path.join(folder, (typeof bin === 'string' ? bin : bin?.nitrogen) ?? 'lib/index.js')
  const stage = realpathSync(mkdtempSync(path.join(tmpdir(), 'frame-plugin-')))
  try {
    write(
      stage,
      'nitro.json',
      toJson({ autolinking: {}, ...(JSON.parse(request.nitroJson) as object), ignorePaths: [] }),
    )
    write(stage, request.spec.path, request.spec.contents)
    stagePackages(stage, request)
    const options = { cwd: stage, signal: request.signal, maxBuffer: 2 ** 28 }
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [entry, 'src'], options).catch(
      (thrown: Error & { stdout?: string; stderr?: string }) => {
        throw request.signal?.aborted ? thrown : failure(`${thrown.stdout ?? ''}\n${thrown.stderr ?? ''}`)
      },
    )
    // It exits 0 when it finds no spec.
    if (!statSync(path.join(stage, OUTPUT, 'shared'), { throwIfNoEntry: false }))
      throw failure(`${stdout}\n${stderr}`)
    return applyPatches(collect(stage), request.model, request.pkg, nitrogenVersion(request.root))
  } finally {
    rmSync(stage, { recursive: true, force: true })
  }
}
