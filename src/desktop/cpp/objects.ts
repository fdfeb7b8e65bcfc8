// Finds the C++ compiler, and runs it on each source that has changed, or whose headers have.
import { existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { cacheFolder } from '../../files/cache-folder.js'
import { readJsonIfValid } from '../../files/json.js'
import type { BuildOptions } from '../backend.js'
import { digest, produce, temporaryName, withLock } from '../cache.js'
import { MissingTool } from '../failures.js'
import { allFinished, locate, Tool, type Owner } from '../tool.js'

/** A translation unit. */
export interface Unit {
  label: string
  source: string
  flags: string[]
  owner: Owner
}

const INSTALL =
  'Install g++ 12 or later (on macOS: `xcode-select --install`), or name a compiler in the CXX variable'

export function findCompiler(): Tool {
  const { CXX } = process.env
  const file = (CXX ? [CXX] : ['c++', 'g++', 'clang++']).map(locate).find(Boolean)
  if (file === undefined)
    throw new MissingTool(`No C++20 compiler was found${CXX ? ` at \`${CXX}\`` : ''}`, INSTALL)
  return new Tool(file, INSTALL)
}

/** A source that includes others, so that the templates that they share are instantiated once. */
export function unitySource(includes: string[], rest = ''): Promise<string> {
  const text = `${includes.map((file) => `#include "${file}"\n`).join('')}${rest}`
  return produce(`unit-${digest(text)}.cpp`, (file) => writeFileSync(file, text))
}

/** Code that does not depend on the package, as one unit. */
export async function runtimeUnit(name: string, sources: string[], flags: string[]): Promise<Unit> {
  const label = `${name} (once for each version)`
  return { label, source: await unitySource(sources), flags, owner: 'runtime' }
}

/** Nitrogen's code for the package, as one unit. */
export async function generatedUnit(label: string, sources: string[], flags: string[]): Promise<Unit> {
  return { label, source: await unitySource(sources), flags, owner: 'author' }
}

function prerequisitesIn(makefile: string): string[] {
  const words = makefile.replace(/^target:|\\\n/g, ' ').match(/(?:\\.|\S)+/g) ?? []
  return words.map((word) => word.replace(/\\([ #])/g, '$1').replaceAll('$$', '$'))
}

async function compileUnit(compiler: Tool, unit: Unit, { onProgress }: BuildOptions): Promise<string> {
  const key = digest(compiler.identity, unit.source, ...unit.flags)
  const record = path.join(cacheFolder(), `${key}.json`)
  const objectFor = (inputs: string[]): string => {
    const contents = inputs.map((file) => (existsSync(file) ? readFileSync(file) : ''))
    return path.join(cacheFolder(), `${digest(key, ...contents)}.o`)
  }
  const cached = (): string | undefined => {
    const known = readJsonIfValid<string[]>(record)
    return [known && objectFor(known)].find((file) => file !== undefined && existsSync(file))
  }
  const compile = async (): Promise<string> => {
    onProgress?.(`Compiling ${unit.label}`)
    const [partial, list] = [temporaryName(), temporaryName()]
    const started = Date.now()
    try {
      const args = [...unit.flags, '-MMD', '-MT', 'target', '-MF', list, '-c', unit.source, '-o', partial]
      await compiler.run(args, unit.owner)
      const inputs = prerequisitesIn(readFileSync(list, 'utf8'))
      // A file that was saved meanwhile is not what was compiled.
      const savedAt = inputs.map((file) => statSync(file).mtimeMs)
      if (savedAt.some((time) => time > started + 1 && time <= Date.now())) return await compile()
      const object = objectFor(inputs)
      renameSync(partial, object)
      writeFileSync(list, JSON.stringify(inputs))
      renameSync(list, record)
      return object
    } finally {
      for (const file of [partial, list]) rmSync(file, { force: true })
    }
  }
  return cached() ?? withLock(key, async () => cached() ?? compile())
}

/** The object files, in the order of the units. The last start first, so put the longest last. */
export function compileUnits(compiler: Tool, units: Unit[], options: BuildOptions): Promise<string[]> {
  const jobs = units.toReversed().map((unit) => compileUnit(compiler, unit, options))
  return allFinished(jobs.reverse())
}
