// A `.tgz` in memory. For hundreds of small files, tar's own streams take several times as long.
import { gzipSync } from 'node:zlib'
import { Header } from 'tar/header'
import { Pax } from 'tar/pax'

const BLOCK = 512
const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK)
/** Any fixed time, so that equal files give equal bytes. */
const MODIFIED = new Date(1e12)
const GZIP_SYSTEM_OFFSET = 9
const UNKNOWN_SYSTEM = 255

export interface Entry {
  path: string
  contents: Buffer
  isExecutable?: boolean
}

function blocksOf({ path, contents, isExecutable }: Entry): Buffer[] {
  const size = contents.length
  const head = Buffer.alloc(BLOCK)
  const mode = isExecutable ? 0o755 : 0o644
  const pathNeedsOwnRecord = new Header({ path, size, mode, type: 'File', mtime: MODIFIED }).encode(head)
  const padding = Buffer.alloc((BLOCK - (size % BLOCK)) % BLOCK)
  return [...(pathNeedsOwnRecord ? [new Pax({ path }).encode()] : []), head, contents, padding]
}

export function tarball(entries: Entry[]): Buffer {
  const bytes = gzipSync(Buffer.concat([...entries.flatMap(blocksOf), END_OF_ARCHIVE]))
  bytes[GZIP_SYSTEM_OFFSET] = UNKNOWN_SYSTEM
  return bytes
}
