// A Gradle file as a flat list of settings, with those of the scripts that it applies. It is read, and never run.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { readSource, type Source } from '../../../syntax/source.js'
import { flatten, is, isName, spanOf, stringsIn, type Token } from '../../../syntax/token.js'
import { isOutside, type Project } from '../project.js'
import { pathOf, type Place, type Reference } from './build.js'

/** `android { sourceSets.main { java.srcDirs = […] } }` has the key `android.sourceSets.main.java.srcDirs`. */
export interface Setting {
  source: Source
  key: string
  /** All that follows the key. */
  value: Token[]
  at: Place
  /** It replaces what was there, as with `=`. */
  isAssignment: boolean
  /** It stands under an `if` or the like, or in a function. */
  isConditional: boolean
}

const PATH_WORDS = 'project projectDir file files new File listOf setOf from'.split(' ')
const BRANCHES = ['if', 'else', 'when', 'switch', 'try', 'def', 'fun', 'static', 'private']

export const textsOf = ({ value }: Setting): string[] => stringsIn(value).map(({ text }) => text)

/** The names of `a.getByName("b").c`, and the tokens after them. */
function splitKey(tokens: Token[]): [string[], Token[]] {
  const [first, second, third] = tokens
  if (first === undefined || !isName(first)) return [[], tokens]
  const isLookup = is(first, 'getByName', 'named') && is(second, '(')
  const name = isLookup ? (second?.children[0]?.text ?? '') : first.text
  const rest = tokens.slice(isLookup ? 2 : 1)
  if (!is(isLookup ? third : second, '.', '?.')) return [[name], rest]
  const [names, value] = splitKey(rest.slice(1))
  return [[name, ...names], value]
}

function settingsIn(source: Source, statement: Token[], outer: string[], isUnderBranch: boolean): Setting[] {
  const isBranch = is(statement[0], ...BRANCHES)
  const isConditional = isUnderBranch || isBranch
  if (is(statement[0], 'if') && !is(statement[2], '{'))
    return settingsIn(source, statement.slice(2), outer, true)
  const [names, value] = isBranch ? [[], statement] : splitKey(statement)
  const key = [...outer, ...names]
  const isAssignment = is(value[0], '=') || /^set[A-Z]/.test(names.at(-1) ?? '')
  const own = {
    source,
    key: key.join('.'),
    value: value.filter((token) => !is(token, '{')),
    isAssignment,
    isConditional,
  }
  const inner = value.filter((token) => is(token, '{')).flatMap((block) => source.statements(block))
  return [
    ...(isBranch || own.value.length === 0 ? [] : [{ ...own, at: source.at(spanOf(statement)) }]),
    ...inner.flatMap((tokens) => settingsIn(source, tokens, key, isConditional)),
  ]
}

/** The paths that a setting names. Undefined if it computes one. Those in the build's own folder are left out. */
export function referencesIn(
  { root }: Project,
  { source, value, isConditional }: Setting,
): Reference[] | undefined {
  const strings = stringsIn(value).filter(({ text }) => !/\bbuildDir|^build\//.test(text))
  const references = strings.map((token) => ({
    written: token.text.replace(/^\$\{?(project\.)?projectDir\}?/, '.'),
    folder: path.join(root, 'android'),
    at: source.at(token),
    isDoubtful: isConditional,
  }))
  const code = flatten(value).filter(
    (token) => !stringsIn(value).some((text) => flatten(text.children).includes(token)),
  )
  const isPlain = code.every((token) => !isName(token) || PATH_WORDS.includes(token.text))
  return isPlain && !references.some(({ written }) => /\$|:\/\//.test(written)) ? references : undefined
}

export interface GradleScript {
  /** The file itself, and those that it applies. */
  sources: Source[]
  /** In the order in which they run. */
  settings: Setting[]
  /** The scripts that it applies. */
  references: Reference[]
  /** The lines that apply a script from outside the package, or by a path that they compute. */
  unread: Setting[]
}

export function readGradleScript(project: Project, main: Source): GradleScript {
  const script: GradleScript = { sources: [], settings: [], references: [], unread: [] }
  const read = (source: Source): void => {
    script.sources.push(source)
    for (const setting of source.statements().flatMap((tokens) => settingsIn(source, tokens, [], false))) {
      script.settings.push(setting)
      const applies = /\bapply$/.test(setting.key)
        ? flatten(setting.value).some((token) => is(token, 'from'))
        : setting.key.endsWith('apply.from')
      if (applies) apply(setting)
    }
  }
  const apply = (setting: Setting): void => {
    const [found, ...others] = referencesIn(project, setting) ?? []
    // Gradle looks for a script beside the one that applies it.
    const beside = path.dirname(setting.source.file)
    const reference =
      found && existsSync(path.resolve(beside, found.written)) ? { ...found, folder: beside } : found
    const name = reference && others.length === 0 ? pathOf(project, reference) : undefined
    if (reference && name) script.references.push(reference)
    if (name === undefined || isOutside(name) || name.includes('node_modules')) {
      if (!textsOf(setting).some((text) => /autolinking|generated\/wiring/.test(text)))
        script.unread.push(setting)
    } else if (!script.sources.some(({ file }) => file === path.join(project.root, name))) {
      read(readSource(path.join(project.root, name)))
    }
  }
  read(main)
  return script
}
