// Runs the real nitrogen in a folder of its own, since it writes files before it fails and keeps global state.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { UserError } from '../../diagnostics/user-error.js'
import type { OutputFile } from '../../emit/file.js'
import { BUILTIN_DECLARATIONS } from '../../model/builtin-declarations.js'
import { NITRO } from '../../model/package-names.js'
import { externalObjects, isDepth, isFrame, VISION_CAMERA } from '../../model/queries.js'
import { IMAGE_MODULE, isImage } from '../../model/stills.js'
import type { Model, NativeModule, Package } from '../../model/types.js'
import { installedFolder, relativeTo } from '../../files/folders.js'
import { readPackageJson, toJson } from '../../files/json.js'
import { readText } from '../../files/text.js'
import { nitrogenFolder, nitrogenVersion, TOOL_ROOT } from '../../package/tool.js'
import { NITROGEN_FOLDER } from '../tool-files.js'
import { failureFrom, type Printed } from './failure.js'
import { applyPatches } from './patches/index.js'

const PREPARE = pathToFileURL(path.join(TOOL_ROOT, 'dist/sync/nitrogen/prepare.js')).href

interface NitrogenRequest {
  root: string
  model: Model
  pkg: Package
  spec: OutputFile
  nitroJson: string
  signal?: AbortSignal
  /** Reads the installed packages even where our own declarations would do. */
  useInstalledTypes?: boolean
}

export function nitroJsonOf(module: NativeModule): object {
  const { cxxNamespace, iosModuleName, androidNamespace, androidCxxLibName } = module
  const android = { androidNamespace, androidCxxLibName }
  return { cxxNamespace, ios: { iosModuleName }, android, autolinking: {} }
}

/** Most of nitrogen's time goes to the types of React Native, which `Frame`, `Depth` and `Image` do not need. */
function needsInstalledTypes({ model, useInstalledTypes = false }: NitrogenRequest): boolean {
  const hasForeignBase = model.objects.some(({ bases }) => bases.some(({ module }) => module))
  const hasOtherObjects = externalObjects(model).some(
    (one) => !isFrame(one) && !isDepth(one) && !isImage(one),
  )
  return useInstalledTypes || hasForeignBase || hasOtherObjects
}

function write(stage: string, file: string, contents: string): void {
  fs.mkdirSync(path.dirname(path.join(stage, file)), { recursive: true })
  fs.writeFileSync(path.join(stage, file), contents)
}

function stageOwnTypes(stage: string): void {
  for (const [name, text] of Object.entries(BUILTIN_DECLARATIONS))
    write(stage, `node_modules/${name}/index.d.ts`, text)
  for (const module of [VISION_CAMERA, IMAGE_MODULE])
    write(stage, `node_modules/${module.packageName}/nitro.json`, toJson(nitroJsonOf(module)))
}

function stageInstalledTypes(stage: string, { root, model }: NitrogenRequest): void {
  const external = externalObjects(model)
  for (const name of new Set([NITRO, ...external.map(({ module }) => module.packageName)])) {
    const folder = installedFolder(name, root)
    if (folder === undefined)
      throw new UserError(`\`${name}\` is not installed`, `Install it: \`npm install --save-dev ${name}\``)
    const link = path.join(stage, 'node_modules', name)
    fs.mkdirSync(path.dirname(link), { recursive: true })
    fs.symlinkSync(folder, link, 'junction')
  }
}

/** Runs the package's nitrogen in the stage. `hasOwnTypesOnly` tells it that the spec imports only our declarations. */
async function launch(
  stage: string,
  { root, signal }: NitrogenRequest,
  hasOwnTypesOnly: boolean,
): Promise<void> {
  const folder = nitrogenFolder(root)
  const bin = readPackageJson(folder)?.bin as string | { nitrogen?: string } | undefined
  const entry = path.join(folder, (typeof bin === 'string' ? bin : bin?.nitrogen) ?? 'lib/index.js')
  const { FRAME_PLUGIN_CACHE } = process.env
  const env = {
    ...process.env,
    // Node parses these as it starts, and nitrogen uses no network.
    NODE_EXTRA_CA_CERTS: undefined,
    // A relative one would lie in the stage.
    FRAME_PLUGIN_CACHE: FRAME_PLUGIN_CACHE && path.resolve(FRAME_PLUGIN_CACHE),
    FRAME_PLUGIN_OWN_TYPES_ONLY: hasOwnTypesOnly ? '1' : undefined,
  }
  const options = { cwd: stage, env, signal, maxBuffer: 2 ** 28 }
  const running = promisify(execFile)(process.execPath, ['--import', PREPARE, entry, 'src'], options)
  const printed = await running.catch((thrown: Error & Printed) => {
    throw signal?.aborted ? thrown : failureFrom(thrown)
  })
  // It exits 0 when it finds no spec.
  if (!fs.existsSync(path.join(stage, NITROGEN_FOLDER, 'shared'))) throw failureFrom(printed)
}

function collect(stage: string): OutputFile[] {
  const folder = path.join(stage, NITROGEN_FOLDER)
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file).isFile())
    .map((file): OutputFile => ({ path: relativeTo(stage, file), contents: readText(file), owner: 'tool' }))
}

/** Nitrogen's output with our patches, in memory. */
export async function runNitrogen(request: NitrogenRequest): Promise<OutputFile[]> {
  const { root, model, pkg, spec } = request
  const stage = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'frame-plugin-')))
  try {
    const config = { autolinking: {}, ...(JSON.parse(request.nitroJson) as object), ignorePaths: [] }
    write(stage, 'nitro.json', toJson(config))
    write(stage, spec.path, spec.contents)
    const hasOwnTypesOnly = !needsInstalledTypes(request)
    if (hasOwnTypesOnly) stageOwnTypes(stage)
    else stageInstalledTypes(stage, request)
    await launch(stage, request, hasOwnTypesOnly)
    return applyPatches(collect(stage), model, pkg, nitrogenVersion(root))
  } finally {
    fs.rmSync(stage, { recursive: true, force: true })
  }
}
