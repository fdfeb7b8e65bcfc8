// Our signatures beside those in nitrogen's real output.
import { specClassName } from '../../src/model/native-names.js'
import { allObjects, languagesOf } from '../../src/model/queries.js'
import { methodSignature, propertySignatures } from '../../src/model/signatures.js'
import type { Model } from '../../src/model/types.js'

const DECLARATION = {
  'c++': { extension: 'hpp', pattern: /^\s*virtual (.*) = 0;$/gm },
  swift: { extension: 'swift', pattern: /^ {2}((?:var .* \{ get(?: set)? \})|(?:func .* throws -> .*))$/gm },
  kotlin: { extension: 'kt', pattern: /^\s*abstract ((?:va[lr]|fun) .*)$/gm },
}

/** `files` is nitrogen's output by path. Gives two lists of `Object language signature` that must be equal. */
export function compareSignatures(model: Model, files: Map<string, string>) {
  const byName = new Map([...files].map(([file, text]) => [file.split('/').at(-1), text]))
  const [ours, nitrogens] = [[], []] as string[][]
  for (const { name, platforms, properties, methods } of allObjects(model)) {
    for (const language of new Set(['c++' as const, ...languagesOf(platforms)])) {
      const { extension, pattern } = DECLARATION[language]
      const text = byName.get(`${specClassName(name)}.${extension}`) ?? ''
      const label = (signature: string) => `${name} ${language} ${signature}`
      nitrogens.push(...[...text.matchAll(pattern)].map(([, signature]) => label(signature)))
      ours.push(...properties.flatMap((property) => propertySignatures(property, language)).map(label))
      ours.push(...methods.map((method) => label(methodSignature(method, language))))
    }
  }
  return { ours, nitrogens }
}
