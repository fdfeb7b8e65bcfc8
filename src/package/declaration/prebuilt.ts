// Why a phone could not link or load a prebuilt library, as far as its own header tells.
import { statSync } from 'node:fs'
import path from 'node:path'
import { readBinary } from '../../files/binary.js'
import { readTextIfPresent } from '../../files/text.js'

export interface Fault {
  /** It follows the library's name. */
  cause: string
  fix: string
}

const PAGE_SIZE = 16384
/** No library is this small. Git LFS and failed downloads leave such files. */
const PLACEHOLDER_SIZE = 200

const isFile = (file: string): boolean => statSync(file, { throwIfNoEntry: false })?.isFile() ?? false

const PLACEHOLDER: Fault = {
  cause: 'is no native library',
  fix: 'Put the library itself there. If Git LFS holds it, run `git lfs pull`',
}

export function androidFaultOf(file: string, abi: string): Fault | undefined {
  const [binary] = isFile(file) ? readBinary(file) : []
  // A static library may hold bitcode, which is not read.
  if (!binary) return file.endsWith('.so') || statSync(file).size < PLACEHOLDER_SIZE ? PLACEHOLDER : undefined
  const { format, processor, soname, needed, alignment = PAGE_SIZE } = binary
  const fix = `Build it with Android's NDK for ${abi}, or get that build from its makers`
  if (format !== 'elf') return { cause: "is built for Apple's systems", fix }
  if (processor !== abi) return { cause: `is built for ${processor}`, fix }
  const versioned = needed.find((name) => /\.so\.\d/.test(name))
  if (versioned) return { cause: `needs \`${versioned}\`, which Linux has and Android does not`, fix }
  if (soname !== undefined && soname !== path.basename(file)) {
    return {
      cause: `has the soname \`${soname}\`, so Android would look for a file of that name`,
      fix: `Run \`patchelf --set-soname ${path.basename(file)}\` on it, or link it with that soname`,
    }
  }
  // Only 64-bit devices have such pages.
  if (alignment >= PAGE_SIZE || !abi.includes('64')) return undefined
  return {
    cause: `is aligned to ${alignment / 1024} KB pages. Phones with 16 KB pages cannot load it, and Google Play refuses the app`,
    fix: `Link it with \`-Wl,-z,max-page-size=${PAGE_SIZE}\` or with NDK 28 or later, or get a newer build`,
  }
}

const FOR_IPHONES = 'Build it for iOS on arm64, or get that build from its makers'

function xcframeworkFaultOf(folder: string): Fault | undefined {
  const plist = readTextIfPresent(path.join(folder, 'Info.plist'))
  if (plist === undefined) return { cause: 'has no Info.plist', fix: PLACEHOLDER.fix }
  const libraries = plist.split('<dict>').filter((entry) => entry.includes('<key>SupportedPlatform</key>'))
  const isForIphones = (entry: string): boolean =>
    entry.includes('<string>ios</string>') && !entry.includes('SupportedPlatformVariant')
  if (libraries.length === 0 || libraries.some(isForIphones)) return undefined
  return { cause: 'has no build for iPhones', fix: FOR_IPHONES }
}

export function iosFaultOf(library: string): Fault | undefined {
  const { base, name, ext } = path.parse(library)
  if (ext === '.xcframework') return xcframeworkFaultOf(library)
  if (ext === '.a' && !name.startsWith('lib'))
    return {
      cause: `would be linked as \`-l${name}\`, which finds only \`lib${base}\``,
      fix: `Rename it to \`lib${base}\``,
    }
  const file = ext === '.framework' ? path.join(library, name) : library
  const binaries = isFile(file) ? readBinary(file) : []
  const [first] = binaries
  if (!first) return isFile(file) && statSync(file).size >= PLACEHOLDER_SIZE ? undefined : PLACEHOLDER
  if (first.format === 'elf') return { cause: 'is built for Android or Linux', fix: FOR_IPHONES }
  const arm = binaries.find(({ processor }) => processor === 'arm64-v8a')
  if (arm && (arm.system ?? 'iOS') === 'iOS') return undefined
  return { cause: `is built for ${arm?.system ?? first.processor}`, fix: FOR_IPHONES }
}
