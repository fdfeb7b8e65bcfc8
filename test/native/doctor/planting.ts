// The ways in which the tables change one package.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, vi } from 'vitest'
import { KOTLIN, smallPackage } from '../../support/small-package.js'
import { withOwnWiring } from '../../support/declaration.js'
import { edit, read, writeFiles } from '../../support/workspace.js'
import { tool } from '../harness/toolchains.js'

/** A run of npm costs more than all the rest of a case. One that looks for another kind of problem does without. */
const npm = vi.hoisted(() => ({ isAsked: true }))
export const askNpm = (isAsked: boolean) => void (npm.isAsked = isAsked)

// The real npm answers, but once for each file under each set of rules: most cases have the same.
vi.mock('../../../src/commands/doctor/npm.js', async (original) => {
  const { packedOf } = await original<{ packedOf: (texts: object) => string[] }>()
  const verdictsByRules = new Map<string, Map<string, boolean>>()
  return {
    packedOf(texts: object) {
      const names = Object.keys(texts)
      if (!npm.isAsked) return names
      const rules = JSON.stringify(Object.entries(texts).filter(([, text]) => text !== ''))
      const verdicts = verdictsByRules.get(rules) ?? new Map<string, boolean>()
      verdictsByRules.set(rules, verdicts)
      if (!names.every((name) => verdicts.has(name))) {
        const packed = packedOf(texts)
        for (const name of names) verdicts.set(name, packed.includes(name))
      }
      return names.filter((name) => verdicts.get(name))
    },
  }
})

export const [POD, GRADLE, CMAKE] = ['ProbeKit.podspec', 'android/build.gradle', 'android/CMakeLists.txt']
export const [MANIFEST, CONFIG] = ['package.json', 'react-native.config.js']
export const [HEADER, SOURCE] = ['cpp/HybridNative.hpp', 'cpp/HybridNative.cpp']
export const ADAPTER = 'android/src/main/cpp/cpp-adapter.cpp'
export const PACKAGE = KOTLIN.replace('HybridProbe', 'ProbeKitPackage')

export type Change = (root: string) => unknown

/** The build files of the first release, in place of today's short ones. */
export const own: Change = withOwnWiring
export const replace =
  (file: string, from: string | RegExp, to: string | ((...groups: string[]) => string)): Change =>
  (root) =>
    edit(root, file, (text) => text.replace(from, to as string))
export const append = (file: string, lines: string) => replace(file, /$/, `${lines}\n`)
export const inPod = (lines: string) => replace(POD, /^end/m, `  ${lines}\nend`)
export const write =
  (files: Record<string, string>): Change =>
  (root) =>
    writeFiles(root, files)
export const remove =
  (file: string): Change =>
  (root) =>
    rmSync(path.join(root, file), { recursive: true })
export const move =
  (from: string, to: string): Change =>
  (root) => {
    mkdirSync(path.dirname(path.join(root, to)), { recursive: true })
    renameSync(path.join(root, from), path.join(root, to))
  }

/** Sets a key of a JSON file, or with `undefined` removes it. */
export const set =
  (keys: string, value: unknown, file = MANIFEST): Change =>
  (root) => {
    const json = JSON.parse(read(root, file))
    const names = keys.split('/')
    const parent = names.slice(0, -1).reduce((object, name) => (object[name] ??= {}), json)
    parent[names.at(-1)] = value
    writeFiles(root, { [file]: JSON.stringify(json, null, 2) })
  }

/** Undoes all changes to a folder. That is cheaper than a new copy and its removal. */
function restore(root: string, original: Map<string, Buffer | undefined>) {
  const intact = new Set<string>()
  for (const [file, bytes] of entriesOf(root)) {
    const before = original.get(file)
    if (original.has(file) && (bytes && before ? bytes.equals(before) : bytes === before)) intact.add(file)
    else rmSync(file, { recursive: true, force: true })
  }
  for (const [file, bytes] of [...original].filter(([one]) => !intact.has(one))) {
    if (bytes) writeFileSync(file, bytes)
    else mkdirSync(file)
  }
}

/** Each file with its bytes, and each folder or link with none. A folder comes before what is in it. */
const entriesOf = (root: string) =>
  new Map(
    readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
      const file = path.join(entry.parentPath, entry.name)
      return [file, entry.isFile() ? readFileSync(file) : undefined] as const
    }),
  )

/** A package with a Swift and Kotlin plugin and a C++ one. Gives a function that puts it back as it was, and changes it. */
export function plantedPackage() {
  const fresh = smallPackage([['blank', 'Native', { ios: 'c++', android: 'c++' }]])
  beforeAll(async () => void [await tool('ruby'), await tool('cmake')])
  let root: string
  let original: ReturnType<typeof entriesOf>
  return async (...changes: Change[]) => {
    root ??= fresh()
    original ??= entriesOf(root)
    restore(root, original)
    for (const change of changes) await change(root)
    return root
  }
}
