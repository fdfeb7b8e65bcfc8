// How a new package gets this very tool.
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import validRange from 'semver/ranges/valid.js'
import { create as pack } from 'tar/create'
import { readJsonIfValid, toJson } from '../../files/json.js'
import { TOOL_NAME } from '../../model/package-names.js'
import { TOOL_ROOT, TOOL_VERSION } from '../../package/tool.js'

export const VENDORED_TOOL = `.frame-plugin/${TOOL_NAME}-${TOOL_VERSION}.tgz`

const PARTS = ['bin', 'dist', 'templates', 'LICENSE']

type Manifest = Record<string, Record<string, string> | undefined>

/** A range to depend on, only if whatever installed this copy asked the registry for it. */
export function registryRange(): string | undefined {
  const [owner = TOOL_ROOT] = TOOL_ROOT.split(`${path.sep}node_modules${path.sep}`)
  const manifest =
    owner === TOOL_ROOT ? undefined : readJsonIfValid<Manifest>(path.join(owner, 'package.json'))
  const asked = manifest?.dependencies?.[TOOL_NAME] ?? manifest?.devDependencies?.[TOOL_NAME]
  const isRedirected = JSON.stringify([manifest?.overrides, manifest?.resolutions, manifest?.pnpm]).includes(
    TOOL_NAME,
  )
  return asked && validRange(asked) && !isRedirected ? `^${TOOL_VERSION}` : undefined
}

/** A checkout, a tarball or the cache of `npx` may be gone tomorrow, and is not on a CI machine: so the package keeps a copy. */
export function vendorTool(root: string): void {
  const manifest = readJsonIfValid<Manifest>(path.join(TOOL_ROOT, 'package.json'))
  const stage = mkdtempSync(path.join(tmpdir(), 'frame-plugin-'))
  try {
    const folder = path.join(stage, 'package')
    mkdirSync(folder)
    writeFileSync(
      path.join(folder, 'package.json'),
      toJson({ ...manifest, scripts: undefined, devDependencies: undefined }),
    )
    for (const part of readdirSync(TOOL_ROOT, { withFileTypes: true }).filter(({ name }) =>
      PARTS.includes(name),
    )) {
      const [from, to] = [path.join(TOOL_ROOT, part.name), path.join(folder, part.name)]
      if (part.isDirectory()) symlinkSync(from, to, 'junction')
      else copyFileSync(from, to)
    }
    const file = path.join(root, VENDORED_TOOL)
    mkdirSync(path.dirname(file), { recursive: true })
    // Installers skip hard links, and pnpm's store makes equal files into such.
    const linkCache = Object.assign(new Map<`${number}:${number}`, string>(), { get: () => undefined })
    const filter = (name: string): boolean => !name.endsWith('.tsbuildinfo')
    pack(
      {
        file,
        cwd: stage,
        sync: true,
        gzip: true,
        portable: true,
        follow: true,
        mtime: new Date(1e12),
        linkCache,
        filter,
      },
      ['package'],
    )
  } finally {
    rmSync(stage, { recursive: true, force: true })
  }
}
