// How a package depends on this build of the tool: by a version range, or by a packed copy.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import validRange from 'semver/ranges/valid.js'
import { readPackageJson, toJson } from '../../files/json.js'
import { tarball } from '../../files/tarball.js'
import { TOOL_NAME } from '../../model/package-names.js'
import { TOOL_ROOT, TOOL_VERSION } from '../../package/tool.js'

export const VENDORED_TOOL = `.frame-plugin/${TOOL_NAME}-${TOOL_VERSION}.tgz`

const PARTS = ['bin', 'dist', 'templates', 'LICENSE']

/** The version range to depend on, if this copy of the tool was installed from the registry. */
export function registryRange(): string | undefined {
  const [owner = TOOL_ROOT] = TOOL_ROOT.split(`${path.sep}node_modules${path.sep}`)
  const manifest = owner === TOOL_ROOT ? undefined : readPackageJson(owner)
  const asked = manifest?.dependencies?.[TOOL_NAME] ?? manifest?.devDependencies?.[TOOL_NAME]
  const isRedirected = JSON.stringify([manifest?.overrides, manifest?.resolutions, manifest?.pnpm]).includes(
    TOOL_NAME,
  )
  return asked && validRange(asked) && !isRedirected ? `^${TOOL_VERSION}` : undefined
}

function filesAmong(folder: string, isWanted: (name: string) => boolean): string[] {
  return readdirSync(path.join(TOOL_ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => isWanted(name))
    .flatMap((entry) => {
      const file = path.posix.join(folder, entry.name)
      return entry.isDirectory() ? filesAmong(file, (name) => !name.endsWith('.tsbuildinfo')) : [file]
    })
}

export function packedTool(): Buffer {
  const manifest = toJson({ ...readPackageJson(TOOL_ROOT), scripts: undefined, devDependencies: undefined })
  const parts = filesAmong('.', (name) => PARTS.includes(name)).sort()
  const entries = parts.map((part) => ({
    path: `package/${part}`,
    contents: readFileSync(path.join(TOOL_ROOT, part)),
    isExecutable: part.startsWith('bin/'),
  }))
  return tarball([{ path: 'package/package.json', contents: Buffer.from(manifest) }, ...entries])
}

/** A checkout, a tarball or the cache of `npx` may be gone tomorrow, and is not on a CI machine: so the package keeps a copy. */
export function vendorTool(root: string): void {
  const file = path.join(root, VENDORED_TOOL)
  mkdirSync(path.dirname(file), { recursive: true })
  writeFileSync(file, packedTool())
}
