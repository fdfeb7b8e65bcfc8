// The libraries that a package's Gradle file asks for.
import path from 'node:path'
import { BuildFile } from '../../authored/build-file.js'
import { filesIn } from '../modules.js'

const DEPENDENCY = /\b(?:implementation|api|compileOnly|runtimeOnly)[\s(]*['"]([^'"\n]+:[^'"\n]+)['"]/g
const ASSIGNMENT = /(\w+)\s*=\s*['"]([^'"$\n]+)['"]/g
const VARIABLE = /\$\{?(?:\w+\.)*(\w+)\}?/g
const REACT_NATIVE = /^com\.facebook\.react:/

/** Their coordinates. A version may be a variable that the same file sets to a string. */
export function gradleDependencies(root: string): string[] {
  const [file] = filesIn(root, ['android/build.gradle{,.kts}'])
  if (file === undefined) return []
  const { code } = new BuildFile(file, 'slash')
  const variables = new Map([...code.matchAll(ASSIGNMENT)].map(([, name, value]) => [name, value]))
  const expand = (text: string): string =>
    text.replace(VARIABLE, (whole, name: string) => variables.get(name) ?? whole)
  const declared = [...code.matchAll(DEPENDENCY)].map(([, text = '']) => expand(text))
  return declared.filter((coordinates) => !REACT_NATIVE.test(coordinates))
}

/** Jars and AARs in the folder where Android's projects keep them. */
export const bundledLibraries = (root: string): string[] =>
  filesIn(path.join(root, 'android/libs'), ['*.{jar,aar}'])
