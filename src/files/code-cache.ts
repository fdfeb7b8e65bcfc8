// Keeps V8's bytecode of large CommonJS files between runs, which Node 20 cannot do itself.
// It only ever saves time: whatever is wrong with the cache, the source is compiled as usual.
import { isAscii } from 'node:buffer'
import { createHash, randomUUID } from 'node:crypto'
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { createRequire, Module } from 'node:module'
import path from 'node:path'
import { Script } from 'node:vm'
import { cacheFolder } from './cache-folder.js'

const CHECKSUM_BYTES = 32
const WRITABLE_BY_OTHERS = 0o022

const sha256 = (bytes: Uint8Array): Buffer => createHash('sha256').update(bytes).digest()

/** For a cache that is missing, read-only or full. */
function unlessItFails<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** V8 compares only the length of the source, so the name stands for all of it. */
function entryFor(source: Buffer, purpose: string): string {
  const name = [purpose, process.arch, process.versions.v8, sha256(source).toString('hex', 0, 10)].join('-')
  return path.join(cacheFolder(), 'bytecode', name)
}

function isPrivate(entry: string): boolean {
  if (process.getuid === undefined) return true
  const { uid, mode } = statSync(entry)
  return uid === process.getuid() && (mode & WRITABLE_BY_OTHERS) === 0
}

/** V8 would run damaged bytecode, so an entry starts with a checksum. */
function readEntry(entry: string): Buffer | undefined {
  if (!isPrivate(entry)) return undefined
  const bytes = readFileSync(entry)
  const bytecode = bytes.subarray(CHECKSUM_BYTES)
  return sha256(bytecode).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? bytecode : undefined
}

/** Two processes may race: an entry takes its name only once it is whole, and either will do. */
function writeEntry(entry: string, bytecode: Buffer): void {
  const partial = `${entry}.${randomUUID()}`
  mkdirSync(path.dirname(entry), { recursive: true })
  try {
    writeFileSync(partial, Buffer.concat([sha256(bytecode), bytecode]), { mode: 0o600 })
    renameSync(partial, entry)
  } finally {
    rmSync(partial, { force: true })
  }
}

function compile(file: string, purpose: string): Script {
  const source = readFileSync(file)
  const entry = unlessItFails(() => entryFor(source, purpose))
  const cachedData = entry === undefined ? undefined : unlessItFails(() => readEntry(entry))
  const text = source.toString(isAscii(source) ? 'latin1' : 'utf8')
  const wrapped = `(function (exports, require, module, __filename, __dirname) {${text}\n})`
  const script = new Script(wrapped, { filename: file, cachedData })
  if (entry !== undefined && (cachedData === undefined || script.cachedDataRejected)) {
    // V8 compiles a function when it is first called, so the end of a good run has the most to keep.
    process.once('exit', (status) => {
      if (status === 0) unlessItFails(() => writeEntry(entry, script.createCachedData()))
    })
  }
  return script
}

/**
 * Loads a CommonJS file, so that any later `require` or `import` of it finds it loaded.
 * Each `purpose` calls other functions of the file, and has its own entry.
 */
export function preload(file: string, purpose: string): void {
  const require = createRequire(file)
  if (require.cache[file]) return
  const module = Object.assign(new Module(file), { filename: file })
  const run = compile(file, purpose).runInThisContext() as (...wrapperArguments: unknown[]) => void
  run.call(module.exports, module.exports, require, module, file, path.dirname(file))
  require.cache[file] = Object.assign(module, { loaded: true })
}
