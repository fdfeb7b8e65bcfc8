// JS files and strings that bear an object's name, where no symbol leads to them.
import path from 'node:path'
import type { Revision } from '../../authored/rename/revision.js'
import { DEMOS_FOLDER } from '../../emit/example/draft.js'
import { relativeTo } from '../../files/folders.js'
import { capitalize } from '../../model/native-names.js'
import { ts } from '../../spec/compiler.js'
import { authorsFiles, type Project } from './project.js'
import { declarationsIn, renameFrom } from './references.js'

const { posix } = path

/** Nitro's functions that take the name of a registered object. */
const TAKES_NAME = /\b(?:createHybridObject|hasHybridObject|getHostComponent)$/
/** `expect(plugin.name).toBe`, as in the test that a new plugin comes with. */
const EXPECTS_NAME = /^expect\([^]*\.name\)\s*\.to(?:Be|Equal)$/
const DEMOS = `${DEMOS_FOLDER}/`

const stemOf = (file: string): string => posix.basename(file).replace(/\..*/, '')

/** Moves the spec, the tests and the demos that are called after the object. */
export function moveFiles(revision: Revision, spec: string, from: string, to: string): void {
  const manifest = revision.read('package.json') ?? ''
  const others = authorsFiles(revision.root, [`**/${from}.{test,spec}.*`, `${DEMOS}${from}.*`])
  for (const file of new Set([spec, ...others]))
    if (stemOf(file) === from && !manifest.includes(file))
      revision.move(file, to + posix.basename(file).slice(from.length))
}

/** Paths of the files that move, and of generated files, each of which is called after what it exports. */
export function renamePaths(project: Project, stems: Map<string, string>): void {
  const { root, moves } = project.revision
  for (const found of project.find(stems.keys())) {
    const { node, word, offset } = found
    if (!ts.isStringLiteralLike(node) || !node.text.includes('/')) continue
    const isLastPart = offset === node.getStart() + node.text.lastIndexOf('/') + 2
    if (!isLastPart) continue
    const { fileName } = node.getSourceFile()
    const resolved = project.resolve(node.text, fileName)?.resolvedFileName
    const target = relativeTo(root, resolved ?? path.join(path.dirname(fileName), node.text))
    if (moves.has(target) || /^(?:src|nitrogen)\/generated\//.test(target))
      project.replace(found, stems.get(word))
  }
}

export function renameRegisteredNames(project: Project, objects: Map<string, string>): void {
  for (const found of project.find(objects.keys())) {
    const { file, node, word } = found
    if (!ts.isStringLiteralLike(node)) continue
    const { parent, text } = node
    const callee = ts.isCallExpression(parent) && text === word ? parent.expression.getText() : ''
    const isTitle =
      file.startsWith(DEMOS) && ts.isPropertyAssignment(parent) && parent.name.getText() === 'title'
    if (TAKES_NAME.test(callee) || EXPECTS_NAME.test(callee) || isTitle)
      project.replace(found, objects.get(word))
  }
}

/** A demo calls `measure` in a worklet `callMeasure`, or with a button `measure()`. */
export function renameInDemos(project: Project, from: string, to: string): void {
  const [worklet, renamed] = [`call${capitalize(from)}`, `call${capitalize(to)}`]
  for (const file of project.authors) {
    const name = project.pathOf(file)
    if (!name.startsWith(DEMOS) || !project.revision.isEdited(name)) continue
    if (project.find([renamed], [file]).length === 0)
      renameFrom(project, declarationsIn(file, worklet), renamed)
    for (const found of project.find([from], [file]))
      if (ts.isStringLiteralLike(found.node) && found.node.text === `${from}()`) project.replace(found, to)
  }
}
