import type { Language } from '../../../src/model/types.js'
import { compileCpp, runCpp } from './cpp.js'
import { compileKotlin, runKotlin } from './kotlin.js'
import type { Problem } from './problems.js'
import type { Program } from './sources.js'
import { compileSwift, runSwift } from './swift.js'

export type { Problem, Program }

export const LANGUAGES: Language[] = ['swift', 'kotlin', 'c++']

/**
 * Compiles a package's sources in one language together with nitrogen's output. The package lies in the
 * temporary folder. The result holds every error, and the warnings in the package's own code.
 */
export function compile(root: string, language: Language, options?: { unity?: boolean }): Promise<Problem[]> {
  return { swift: compileSwift, kotlin: compileKotlin, 'c++': compileCpp }[language](root, options)
}

/** Builds and runs a program with a package's sources, and gives its standard output. Any failure throws. */
export function run(root: string, language: Language, program: Program): Promise<string> {
  return { swift: runSwift, kotlin: runKotlin, 'c++': runCpp }[language](root, program)
}
