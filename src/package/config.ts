// `package.json` and `nitro.json` are all the configuration there is.
import path from 'node:path'
import { findNodeAtLocation, parse, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser'
import * as z from 'zod/mini'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { installedFolder } from '../files/folders.js'
import { positionIn, readTextIfPresent } from '../files/text.js'
import type { Implementation, Package, Position } from '../model/types.js'

const NAME = 'a name of letters, digits and `_` other than `core`, `nitro` and `NitroModules`'
const name = z.string(NAME).check(z.regex(/^(?!(core|nitro|NitroModules)$)[A-Za-z_]\w*$/, NAME))
const names = z.array(name, 'a list of names').check(z.minLength(1, 'a list of at least one name'))
const ranges = z.optional(z.record(z.string(), z.string('a version range'), 'an object'))
const text = z.optional(z.string('a class name'))

function implementation<const L extends Implementation['language']>(
  ...languages: L[]
): z.ZodMiniType<Implementation | undefined> {
  const language = z.enum(languages, languages.map((one) => `"${one}"`).join(' or '))
  return z.optional(z.object({ language, implementationClassName: z.string('a class name') }, 'an object'))
}

const MANIFEST = z.looseObject(
  {
    name: z.string("the package's name"),
    dependencies: ranges,
    devDependencies: ranges,
    peerDependencies: ranges,
  },
  'an object',
)

const ENTRY = z.object(
  {
    all: implementation('c++'),
    ios: implementation('swift', 'c++'),
    android: implementation('kotlin', 'c++'),
    cpp: text,
    swift: text,
    kotlin: text,
  },
  'an object',
)

const NITRO_JSON = z.object(
  {
    cxxNamespace: names,
    ios: z.object({ iosModuleName: name }, 'an object'),
    android: z.object({ androidNamespace: names, androidCxxLibName: name }, 'an object'),
    autolinking: z.optional(z.record(z.string(), ENTRY, 'an object')),
    ignorePaths: z.optional(z.array(z.string('a glob'), 'a list of globs')),
  },
  'an object',
)

export type Manifest = z.infer<typeof MANIFEST>

export interface PackageConfig {
  root: string
  pkg: Package
  manifest: Manifest
  manifestText: string
  nitroText: string
  ignorePaths: string[]
}

/** The place of a key, or of its nearest parent that is there. */
export function positionOfKey(file: string, json: string, keys: (string | number)[]): Position {
  const tree = parseTree(json)
  const node = tree && findNodeAtLocation(tree, keys)
  if (node === undefined && keys.length > 0) return positionOfKey(file, json, keys.slice(0, -1))
  return positionIn(file, json, node?.offset ?? 0, node?.length ?? 1)
}

function helpFor(json: string, { error }: ParseError): string {
  if (/^<{7}/m.test(json)) return 'Resolve the merge conflict'
  if (!/^\s*[{/]/.test(json)) return 'Restore it: it must start with `{`'
  // In Asian code pages, the second byte of a character can be that of a backslash.
  if (printParseErrorCode(error) === 'InvalidEscapeCharacter')
    return 'Write a backslash twice. If the line has none, save the file as UTF-8'
  return 'Mend it: JSON has no comments and no trailing commas'
}

function readConfig<T>(
  file: string,
  schema: z.ZodMiniType<T>,
  problems: Diagnostic[],
  json = readTextIfPresent(file),
): { value: T; text: string } | undefined {
  if (json === undefined) {
    problems.push(diagnostic('invalid-config', file, `\`${path.basename(file)}\` is missing`, 'Restore it'))
    return undefined
  }
  const errors: ParseError[] = []
  const parsed = schema.safeParse(parse(json, errors, { disallowComments: true }))
  const [error] = errors
  if (error) {
    const help = helpFor(json, error)
    const message = `This is not valid JSON (${printParseErrorCode(error.error)})`
    problems.push(
      diagnostic('invalid-config', positionIn(file, json, error.offset, error.length), message, help),
    )
    return undefined
  }
  for (const issue of parsed.error?.issues ?? []) {
    const keys = issue.path as (string | number)[]
    const message = `${keys.length > 0 ? `\`${keys.join('.')}\`` : 'The file'} is missing or wrong`
    problems.push(
      diagnostic('invalid-config', positionOfKey(file, json, keys), message, `Make it ${issue.message}`),
    )
  }
  return parsed.success ? { value: parsed.data, text: json } : undefined
}

/** An entry of `autolinking` by platform, whether it is written that way, with `all`, or with the older keys by language. */
function byPlatform(entry: z.infer<typeof ENTRY>): Package['autolinking'][string] {
  const { all, ios, android, cpp, swift, kotlin } = entry
  const old = (language: Implementation['language'], className?: string): Implementation | undefined =>
    className === undefined ? undefined : { language, implementationClassName: className }
  const both = all ?? old('c++', cpp)
  return { ios: both ?? ios ?? old('swift', swift), android: both ?? android ?? old('kotlin', kotlin) }
}

/** The configuration, or what is wrong with it. `nitroText` takes the place of the file. */
export function readPackage(root: string, nitroText?: string): PackageConfig | Diagnostic[] {
  const problems: Diagnostic[] = []
  const manifest = readConfig(path.join(root, 'package.json'), MANIFEST, problems)
  const nitro = readConfig(path.join(root, 'nitro.json'), NITRO_JSON, problems, nitroText)
  if (manifest === undefined || nitro === undefined) return problems
  const { cxxNamespace, ios, android, autolinking = {}, ignorePaths = [] } = nitro.value
  const entries = Object.entries(autolinking).map(([object, entry]) => [object, byPlatform(entry)] as const)
  const pkg = {
    packageName: manifest.value.name,
    cxxNamespace,
    ...ios,
    ...android,
    autolinking: Object.fromEntries(entries),
  }
  return {
    root,
    pkg,
    manifest: manifest.value,
    manifestText: manifest.text,
    nitroText: nitro.text,
    ignorePaths,
  }
}

/** A Nitro module among the dependencies that a folder sees. Undefined for any other package. */
export function installedPackage(packageName: string, from: string): PackageConfig | undefined {
  const folder = installedFolder(packageName, from)
  const config = folder === undefined ? [] : readPackage(folder)
  return Array.isArray(config) ? undefined : config
}
