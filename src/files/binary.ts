// What the header of a native library says: ELF for Android and Linux, Mach-O for Apple's systems.
import { closeSync, openSync, readSync } from 'node:fs'

export interface Binary {
  format: 'elf' | 'mach-o'
  /** In Android's words where it has one, such as `arm64-v8a`. */
  processor: string
  /** Of a Mach-O that names it: `iOS`, `iOS Simulator`, `macOS` or `another system`. */
  system?: string
  /** The name by which whatever links a shared library asks for it at run time. */
  soname?: string
  /** The sonames that an ELF library asks for. */
  needed: string[]
  /** The smallest alignment of an ELF library's segments. */
  alignment?: number
}

/** Gives zeros beyond the end of the file, so that a cut-off header is read as no library. */
type Reader = (offset: number, length: number) => Buffer

const ELF_PROCESSORS: Record<number, string> = { 3: 'x86', 40: 'armeabi-v7a', 62: 'x86_64', 183: 'arm64-v8a' }
const MACH_PROCESSORS: Record<number, string> = { 0x1000007: 'x86_64', 0x100000c: 'arm64-v8a' }
const APPLE_SYSTEMS: Record<number, string> = { 1: 'macOS', 2: 'iOS', 7: 'iOS Simulator' }
const [PT_LOAD, PT_DYNAMIC, DT_NEEDED, DT_STRTAB, DT_SONAME] = [1, 2, 1, 5, 14]
const [LC_ID_DYLIB, LC_VERSION_MIN_MACOSX, LC_VERSION_MIN_IPHONEOS, LC_BUILD_VERSION] = [
  0xd, 0x24, 0x25, 0x32,
]
/** No table of a real header is longer. */
const MOST_ENTRIES = 1024

const textAt = (read: Reader, offset: number): string => read(offset, 1024).toString().split('\0')[0] ?? ''

const table = (start: number, count: number, size: number): number[] =>
  Array.from({ length: Math.min(count, MOST_ENTRIES) }, (_, index) => start + index * size)

function readElf(read: Reader): Binary {
  const header = read(0, 64)
  const size = header[4] === 2 ? 8 : 4
  // The low six bytes of a word hold any offset in a file.
  const wordAt = (offset: number): number => read(offset, size).readUIntLE(0, Math.min(size, 6))
  const [entrySize, count] = [header.readUInt16LE(30 + 3 * size), header.readUInt16LE(32 + 3 * size)]
  const segments = table(wordAt(24 + size), count, entrySize).map((at) => ({
    type: read(at, 4).readUInt32LE(),
    offset: wordAt(at + size),
    address: wordAt(at + 2 * size),
    length: wordAt(at + 4 * size),
    alignment: wordAt(at + entrySize - size),
  }))
  const loaded = segments.filter(({ type }) => type === PT_LOAD)
  const dynamic = segments.find(({ type }) => type === PT_DYNAMIC)
  const entries = dynamic ? table(dynamic.offset, dynamic.length / (2 * size), 2 * size) : []
  const valuesOf = (tag: number): number[] =>
    entries.filter((at) => wordAt(at) === tag).map((at) => wordAt(at + size))
  const [strings = 0] = valuesOf(DT_STRTAB)
  const { offset = 0, address = 0 } = loaded.findLast((segment) => segment.address <= strings) ?? {}
  const namesOf = (tag: number): string[] =>
    valuesOf(tag).map((at) => textAt(read, strings - address + offset + at))
  return {
    format: 'elf',
    processor: ELF_PROCESSORS[header.readUInt16LE(18)] ?? 'another processor',
    soname: namesOf(DT_SONAME)[0],
    needed: namesOf(DT_NEEDED),
    alignment: loaded.length > 0 ? Math.min(...loaded.map(({ alignment }) => alignment)) : undefined,
  }
}

function readMachO(read: Reader): Binary {
  const numberAt = (offset: number): number => read(offset, 4).readUInt32LE()
  const processor = MACH_PROCESSORS[numberAt(4)] ?? 'another processor'
  const binary: Binary = { format: 'mach-o', processor, needed: [] }
  for (let left = Math.min(numberAt(16), MOST_ENTRIES), at = 32; left > 0; left--, at += numberAt(at + 4)) {
    const [command, value] = [numberAt(at), numberAt(at + 8)]
    if (command === LC_ID_DYLIB) binary.soname = textAt(read, at + value)
    if (command === LC_BUILD_VERSION) binary.system = APPLE_SYSTEMS[value] ?? 'another system'
    if (command === LC_VERSION_MIN_MACOSX) binary.system = 'macOS'
    if (command === LC_VERSION_MIN_IPHONEOS) binary.system = 'iOS'
  }
  return binary
}

const from =
  (read: Reader, start: number): Reader =>
  (offset, length) =>
    read(start + offset, length)

/** A static library is taken to be like its first object file. */
function readArchive(read: Reader): Binary[] {
  for (let left = MOST_ENTRIES, at = 8; left > 0; left--) {
    const header = read(at, 60).toString('latin1')
    const size = Number.parseInt(header.slice(48, 58))
    if (!(size >= 0)) break
    // BSD's format puts a long name ahead of the contents.
    const found = readAny(from(read, at + 60 + Number(/^#1\/(\d+)/.exec(header)?.[1] ?? 0)))
    if (found.length > 0) return found
    at += 60 + size + (size % 2)
  }
  return []
}

function readAny(read: Reader): Binary[] {
  const magic = read(0, 8)
  if (magic.toString('latin1').startsWith('\x7fELF')) return [readElf(read)]
  if (magic.readUInt32LE() === 0xfeedfacf) return [readMachO(read)]
  return magic.toString() === '!<arch>\n' ? readArchive(read) : []
}

/** One for each processor that the file holds code for. None if it is of no kind that is known here, such as bitcode. */
export function readBinary(file: string): Binary[] {
  const descriptor = openSync(file, 'r')
  const read: Reader = (offset, length) => {
    const bytes = Buffer.alloc(length)
    if (offset >= 0) readSync(descriptor, bytes, 0, length, offset)
    return bytes
  }
  try {
    const isUniversal = read(0, 4).readUInt32BE() === 0xcafebabe
    const starts = isUniversal
      ? table(16, read(4, 4).readUInt32BE(), 20).map((at) => read(at, 4).readUInt32BE())
      : [0]
    return starts.flatMap((start) => readAny(from(read, start)))
  } finally {
    closeSync(descriptor)
  }
}
