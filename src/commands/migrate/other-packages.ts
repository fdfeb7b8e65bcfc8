// What the old code imports from other packages, declared so that nothing need be installed.
import { render } from '../../emit/render.js'
import { jsString } from '../../model/js-spelling.js'
import { ts, type TS } from '../../spec/compiler.js'
import { descendants } from '../../spec/syntax.js'

/** The field that marks a type of another package, whose other fields we do not know. */
export const FOREIGN = '__foreign'
/** The field that tells VisionCamera's `Frame` from an author's type of that name. */
export const FRAME_MARK = '__frame'

/** The packages whose types we know. Each has a file in `templates/migrate/types/`. */
const KNOWN = Object.entries({
  'vision-camera': /^react-native-vision-camera($|\/)/,
  'react-native': /^react-native($|\/)/,
  expo: /^expo(-modules-core)?$/,
  react: /^react$/,
})

export const isOwnModule = (module: string): boolean => /^([./]|\w:|(src|[@~])\/)/.test(module)

/** An import that does not resolve is `any`, which would swallow each union that it is part of. */
export function declareOtherPackages(files: TS.SourceFile[], major: 3 | 4): string {
  const imported = new Map([['react-native-vision-camera', new Set<string>()]])
  for (const statement of files.flatMap((file) => [...file.statements])) {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue
    const from = statement.moduleSpecifier
    const names = descendants(statement, ts.isImportOrExportSpecifier).map(
      (one) => (one.propertyName ?? one.name).text,
    )
    if (from && ts.isStringLiteral(from) && !isOwnModule(from.text))
      imported.set(from.text, new Set([...(imported.get(from.text) ?? []), ...names]))
  }
  const modules = [...imported].map(([module, names]) => {
    const [template] = KNOWN.find(([, pattern]) => pattern.test(module)) ?? []
    const view = { FOREIGN, FRAME_MARK, isVersion3: major === 3 }
    const known = template ? render(`migrate/types/${template}.d.ts`, view) : ''
    const knownNames: string[] = known.match(/(?<=export \w+ )\w+/g) ?? []
    const unknown = [...names]
      .filter((name) => /^[\w$]+$/.test(name) && name !== 'default' && !knownNames.includes(name))
      .map(
        (name) =>
          `export const ${name}: any\nexport interface ${name}<A = any, B = any, C = any> { ${FOREIGN}: '${name}' }`,
      )
    return `declare module ${jsString(module)} {\n${[known, ...unknown].join('\n')}\n}`
  })
  return modules.join('\n')
}
