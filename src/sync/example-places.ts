// The example's screens say where a result holds places. No type error shows that the spec has moved them.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js'
import { DEMOS_FOLDER } from '../emit/example/draft.js'
import { SHAPES_FILE } from '../emit/example/index.js'
import { placesIn } from '../emit/example/places.js'
import { sourceFiles } from '../files/folders.js'
import { readText } from '../files/text.js'
import { membersOf } from '../model/queries.js'
import type { Method, Model } from '../model/types.js'
import { ts, type TS } from '../spec/compiler.js'
import { descendants, positionAt } from '../spec/syntax.js'

const parse = (file: string, text: string): TS.SourceFile =>
  ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)

/** The keys that lead to each shape of a `Places` literal. */
function pathsIn(literal: TS.Node): string[] {
  const keyOf = ({ name }: TS.PropertyAssignment): string => name.getText().replace(/['"]/g, '')
  const pathTo = (node: TS.Node): string =>
    node === literal ? '' : pathTo(node.parent) + (ts.isPropertyAssignment(node) ? `.${keyOf(node)}` : '')
  return descendants(literal, ts.isStringLiteral)
    .filter((text) => !ts.isPropertyAssignment(text.parent) || text.parent.initializer === text)
    .map(pathTo)
}

/** The method in `sample(() => plugin.method(frame), frame)`, where `plugin` is the worklet's parameter. */
function sampledBy(call: TS.CallExpression, model: Model): Method | undefined {
  const [, name] = /^sample\(\s*\(\) =>\s*plugin\.(\w+)\(/.exec(call.getText()) ?? []
  const type = ts.findAncestor(call, ts.isFunctionLike)?.parameters[0]?.type?.getText()
  const object = model.objects.find((one) => one.name === type)
  return object && membersOf(object, model).methods.find((one) => one.name === name)
}

/** An author may draw fewer places, or others too, or work them out. Only a list with none of them is outdated. */
function missesAll(call: TS.CallExpression, wanted: string): boolean {
  const given = call.arguments[2]
  if (given === undefined) return true
  const variables = descendants(ts.findAncestor(call, ts.isFunctionLike) ?? call, ts.isVariableDeclaration)
  const written = variables.find(({ name }) => name.getText() === given.getText())?.initializer ?? given
  const drawn = pathsIn(written)
  const held = pathsIn(parse('places.ts', `(${wanted})`))
  return drawn.length > 0 && !drawn.some((one) => held.includes(one))
}

function checkCall(call: TS.CallExpression, model: Model): Diagnostic[] {
  const method = sampledBy(call, model)
  const wanted = method && placesIn(method.result, method.name)?.replace(/\s+/g, ' ')
  if (method === undefined || wanted === undefined || !missesAll(call, wanted)) return []
  const at = positionAt(call.getSourceFile(), call.getStart(), call.expression.getEnd())
  const message = `The example does not know where \`${method.name}\` returns places, so it would draw them wrongly or not at all`
  return [
    diagnostic('outdated-example', at, message, `Give \`sample\` this as its third argument: ${wanted}`),
  ]
}

export function checkExamplePlaces(root: string, model: Model): Diagnostic[] {
  const folder = path.join(root, DEMOS_FOLDER)
  if (!existsSync(path.join(root, SHAPES_FILE)) || !existsSync(folder)) return []
  return sourceFiles(folder, [])
    .filter((file) => file.endsWith('.tsx'))
    .map((file) => path.join(folder, file))
    .flatMap((file) => descendants(parse(file, readText(file)), ts.isCallExpression))
    .flatMap((call) => checkCall(call, model))
}
