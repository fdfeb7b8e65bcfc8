// Keeps `files` in package.json wide enough for all that the wiring names. Entries are added, and never taken out.
import path from 'node:path'
import { editJson } from '../files/edit-json.js'
import { ABI, HEADER_EXTENSIONS, isSystemLibrary, isUrl, type Declaration } from '../model/declaration.js'

function entriesFor({ ios, android, cpp, assets }: Declaration): string[] {
  // A source's headers lie beside it, as a rule.
  const folders = [...cpp.sources.map((file) => path.posix.dirname(file)), ...cpp.includes]
  const atTop = [
    ...cpp.sources.filter((file) => !file.includes('/')),
    ...HEADER_EXTENSIONS.map((ending) => `*.${ending}`),
  ]
  const libraries = [...ios.libraries, ...android.libraries].filter((library) => !isSystemLibrary(library))
  return [
    ...folders.flatMap((folder) => (folder === '.' ? atTop : folder)),
    ...libraries.flatMap((library) => android.abis?.map((abi) => library.replaceAll(ABI, abi)) ?? library),
    ...android.repositories.filter((place) => !isUrl(place)),
    ...android.keepRules,
    ...assets,
  ]
}

function covers(entry: string, name: string): boolean {
  const pattern = entry
    .replace(/^\.?\/|\/(\*\*(\/\*)?)?$/g, '')
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*\*\/|\*/g, (stars) => (stars === '*' ? '[^/]*' : '(.*/)?'))
  return new RegExp(`^${pattern}(/|$)`).test(name)
}

/** The text of package.json. Without `files`, npm takes everything. */
export function withPublishedFiles(text: string, declaration: Declaration, generated: string[]): string {
  const { files } = JSON.parse(text) as { files?: unknown }
  if (!Array.isArray(files)) return text
  const entries = files.map(String)
  const needed = [...generated.map((file) => path.posix.dirname(file)), ...entriesFor(declaration)]
  // A folder comes before what is in it.
  for (const name of needed.toSorted()) {
    if (entries.some((entry) => covers(entry, name))) continue
    text = editJson(text, ['files', entries.length], name)
    entries.push(name)
  }
  return text
}
