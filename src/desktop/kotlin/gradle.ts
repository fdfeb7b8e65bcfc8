// The libraries that a package's Gradle file asks for.
import { readSource } from '../../syntax/source.js'
import { is } from '../../syntax/token.js'
import { filesIn } from '../modules.js'

const CONFIGURATIONS = ['implementation', 'api', 'compileOnly', 'runtimeOnly']
const VARIABLE = /\$\{?(?:\w+\.)*(\w+)\}?/g
const REACT_NATIVE = /^com\.facebook\.react:/

/** Their coordinates. A version may be a variable that the same file sets to a string. */
export function gradleDependencies(root: string): string[] {
  const [file] = filesIn(root, ['android/build.gradle{,.kts}'])
  if (file === undefined) return []
  const tokens = readSource(file).allTokens
  const variables = new Map<string, string>()
  const declared: string[] = []
  for (const [index, { kind, text }] of tokens.entries()) {
    if (kind !== 'string') continue
    const [word, previous] = [tokens[index - 2], tokens[index - 1]]
    if (word && is(previous, '=') && /^[^$]+$/.test(text)) variables.set(word.text, text)
    if (is(is(previous, '(') ? word : previous, ...CONFIGURATIONS) && /.:./.test(text)) declared.push(text)
  }
  return declared
    .map((text) => text.replace(VARIABLE, (whole, name: string) => variables.get(name) ?? whole))
    .filter((coordinates) => !REACT_NATIVE.test(coordinates))
}
