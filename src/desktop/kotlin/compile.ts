// Runs kotlinc and javac, unless these very sources have been compiled before.
import { mkdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import type { BuildOptions } from '../backend.js'
import { digest, produceFromSources } from '../cache.js'
import type { Owner } from '../tool.js'
import { JAVA_VERSION, stampOf } from './jdk.js'
import type { Toolchain } from './toolchain.js'

export interface Module {
  label: string
  /** Kotlin and Java files, which may use each other. */
  sources: string[]
  classpath: string[]
  owner: Owner
}

// A compile is over before the optimising JIT would pay.
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData', '-Xms384m', '-Xss8m']
const IN_ENGLISH = ['-Duser.language=en', '-Dfile.encoding=UTF-8']

/** The arguments of `java` that compile a module's Kotlin. */
export function kotlincArguments(
  { compiler }: Toolchain,
  { sources, classpath }: Pick<Module, 'sources' | 'classpath'>,
  output: string,
): string[] {
  return [
    ...[...QUICK_START, ...IN_ENGLISH],
    ...['-cp', compiler.join(path.delimiter), 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler'],
    ...['-no-stdlib', '-no-reflect', '-Xdisable-default-scripting-plugin'],
    ...['-jvm-target', String(JAVA_VERSION), '-cp', classpath.join(path.delimiter), '-d', output],
    ...sources,
  ]
}

function javacArguments({ sources, classpath }: Module, output: string): string[] {
  return [
    ...[...QUICK_START, ...IN_ENGLISH].map((flag) => `-J${flag}`),
    ...['--release', String(JAVA_VERSION), '-encoding', 'UTF-8', '-proc:none', '-nowarn'],
    ...['-cp', [output, ...classpath].join(path.delimiter), '-d', output],
    ...sources.filter((file) => file.endsWith('.java')),
  ]
}

/** Gives a folder of classes. */
export async function compileModule(
  toolchain: Toolchain,
  module: Module,
  { onProgress }: BuildOptions,
): Promise<string> {
  const { java, javac } = toolchain.jdk
  const { sources, classpath, owner } = module
  const has = (extension: string): boolean => sources.some((file) => file.endsWith(extension))
  // No class records the folder of its source, so equal packages share their classes.
  const currentKey = (): string =>
    digest(
      java.identity,
      ...kotlincArguments(toolchain, { sources: [], classpath }, ''),
      ...classpath.filter((entry) => entry.endsWith('.jar')).map(stampOf),
      ...sources.flatMap((file) => [path.basename(file), readFileSync(file)]),
    )
  const currentName = (): string => `classes-${currentKey()}`
  return produceFromSources(currentName, async (output) => {
    onProgress?.(`Compiling ${module.label}`)
    mkdirSync(output)
    // From a folder that holds no source, kotlinc names each by its absolute path.
    if (has('.kt')) await java.run(kotlincArguments(toolchain, module, output), owner, output)
    if (has('.java')) await javac.run(javacArguments(module, output), owner, output)
  })
}
