// Finds the names that break nitrogen's output, many to a compiler run: a batch that fails is split and tried again.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { enumCaseName } from '../../../src/model/native-names.js'
import type { Language } from '../../../src/model/types.js'
import { compile, type Problem } from '../harness/index.js'
import { writeNitrogenPackage } from '../harness/nitrogen-package.js'
import { inTemporaryFolder } from '../harness/process.js'
import { SHARED_TYPES, specOf, type Batch } from './specs.js'

export function chunks<T>(items: T[], size: number) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) =>
    items.slice(at * size, (at + 1) * size),
  )
}

function lineOf({ file, line }: Problem, root: string) {
  try {
    return readFileSync(path.resolve(root, file), 'utf8').split('\n')[line - 1]
  } catch {
    return ''
  }
}

/** The text of the errors in each batch's files, with the lines that they point at. */
async function errorsOf(batches: Batch[], language: Language) {
  return inTemporaryFolder(async (root) => {
    const spec = [SHARED_TYPES, ...batches.map((batch, index) => specOf(batch, `Q${index}x`))].join('\n')
    const refusals = await writeNitrogenPackage(root, spec, language)
    const problems = await compile(root, language)
    const texts = [
      ...refusals.map(({ object, message }) => `${object} ${message}`),
      ...problems.map(
        (problem) => `${path.basename(problem.file)} ${problem.message} ${lineOf(problem, root)}`,
      ),
    ]
    const idOf = (text: string) => Number(/Q(\d+)x/.exec(text)?.[1])
    return {
      all: texts.join('\n'),
      of: (index: number) => texts.filter((text) => idOf(text) === index).join('\n'),
    }
  })
}

function mentioned({ place, names }: Batch, text: string, language: Language) {
  const words = new Set(text.match(/\w+/g))
  return names.filter((name) => words.has(place === 'enum-case' ? enumCaseName({ name }, language) : name))
}

function split(batch: Batch, text: string, language: Language): Batch[] {
  const suspects = mentioned(batch, text, language)
  const others = batch.names.filter((name) => !suspects.includes(name))
  const isTelling = suspects.length > 0 && suspects.length <= 8
  const parts = isTelling
    ? [...chunks(suspects, 1), others]
    : chunks(batch.names, Math.ceil(batch.names.length / 6))
  return parts.filter((names) => names.length > 0).map((names) => ({ ...batch, names }))
}

/** The names that fail, as `place name`. A compiler reports in stages, so a batch passes only in a clean run. */
export async function failingNames(batches: Batch[], language: Language): Promise<string[]> {
  const failing: string[] = []
  while (batches.length > 0) {
    const errors = await errorsOf(batches, language)
    if (errors.all === '') break
    // An error inside one of Nitro's templates names no batch.
    const isUnexplained = !batches.some((_, index) => errors.of(index))
    if (isUnexplained && batches.length > 1) {
      for (const half of chunks(batches, Math.ceil(batches.length / 2)))
        failing.push(...(await failingNames(half, language)))
      break
    }
    batches = batches.flatMap((batch, index) => {
      const text = isUnexplained ? errors.all : errors.of(index)
      if (text === '') return [batch]
      if (batch.names.length > 1) return split(batch, text, language)
      failing.push(`${batch.place} ${batch.names[0]}`)
      return []
    })
  }
  return failing.sort()
}

/** A type's name breaks other files than its own, so the errors' text says which names to take out. */
export async function failingTypes(names: string[], language: Language): Promise<string[]> {
  const batch: Batch = { place: 'type', names, crowded: true }
  const { all } = await errorsOf([batch], language)
  if (all === '') return []
  // Each line starts with a file's name, which says nothing of the cause.
  const blamed = mentioned(batch, all.replace(/^\S+/gm, ''), language)
  if (blamed.length === 0) throw new Error(`No name explains:\n${all}`)
  const others = names.filter((name) => !blamed.includes(name))
  return [...blamed, ...(await failingTypes(others, language))].sort()
}
