// Has a package depend on this very tool, in a way that works on a teammate's machine too.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { gunzipSync } from 'node:zlib'
import satisfies from 'semver/functions/satisfies.js'
import { folderWith, relativeTo } from '../../files/folders.js'
import { readPackageJson } from '../../files/json.js'
import { TOOL_NAME } from '../../model/package-names.js'
import { TOOL_VERSION } from '../../package/tool.js'
import { toolFingerprint } from '../../sync/fingerprint.js'
import { packedTool, registryRange, VENDORED_TOOL } from '../create/self.js'
import type { Edits } from '../edits.js'

const COPIES = path.posix.dirname(VENDORED_TOOL)
const COPY = new RegExp(`^${TOOL_NAME}-[\\w.-]+\\.tgz$`)

interface Dependent {
  /** The package itself, or the app that it lies in. */
  folder: string
  group: string
  range: string
}

export function dependentOnTool(start: string): Dependent | undefined {
  const folder = folderWith('package.json', start)
  if (folder === undefined) return undefined
  const manifest = readPackageJson(folder)
  for (const group of ['devDependencies', 'dependencies'] as const) {
    const range = manifest?.[group]?.[TOOL_NAME]
    if (range !== undefined) return { folder, group, range }
  }
  return path.dirname(folder) === folder ? undefined : dependentOnTool(path.dirname(folder))
}

function holdsThisTool(file: string, packed: Buffer): boolean {
  try {
    return gunzipSync(readFileSync(file)).equals(gunzipSync(packed))
  } catch {
    return false
  }
}

/** Gives the copy's path. Package managers cache a tarball by its name, so a changed one gets a new name. */
function refreshCopy(edits: Edits): string {
  const folder = path.join(edits.root, COPIES)
  const copies = (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => COPY.test(name))
    .map((name) => `${COPIES}/${name}`)
  const packed = packedTool()
  const current = copies.find((copy) => holdsThisTool(path.join(edits.root, copy), packed))
  const name = current ?? VENDORED_TOOL.replace(/\.tgz$/, `-${toolFingerprint().slice(0, 8)}.tgz`)
  if (current === undefined) edits.setBytes(name, packed)
  for (const copy of copies) if (copy !== name) edits.setBytes(copy)
  return name
}

/**
 * Makes the dependent ask for this tool. A version range that admits it, or a git URL, is the author's choice and stays.
 * @param own The edits of the package, which is where a copy of the tool goes.
 */
export function dependOnThisTool(edits: Edits, { folder, group, range }: Dependent, own: Edits): void {
  const isLocalTarball = /^(file:|[./~])/.test(range) && !/^~\d/.test(range)
  const fromRegistry = registryRange()
  if (!isLocalTarball && (satisfies(TOOL_VERSION, range) || fromRegistry === undefined)) return
  const wanted = fromRegistry ?? `file:${relativeTo(folder, path.join(own.root, refreshCopy(own)))}`
  if (wanted !== range.replace(/^file:\.\//, 'file:')) edits.setField([group, TOOL_NAME], wanted)
}
