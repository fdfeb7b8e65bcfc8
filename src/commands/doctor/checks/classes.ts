// The author's classes: those that differ from their spec, and those that match it and yet fail or do nothing.
import path from 'node:path'
import { canBeConstructed, INHERITED } from '../../../authored/classes/compare.js'
import { readSignature, type Member } from '../../../authored/classes/members.js'
import type { ReviewedClass } from '../../../authored/classes/review.js'
import { locate, packageLineOf, packageOf } from '../../../authored/classes/source-file.js'
import type { NativeClass } from '../../../authored/classes/sources.js'
import { asError, diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { classPath } from '../../../emit/native/paths.js'
import { readTextIfPresent } from '../../../files/text.js'
import { kotlinPackage, specClassName } from '../../../model/native-names.js'
import { isAdopted } from '../../../package/peers.js'
import { spanOfMatch } from '../../../syntax/source.js'
import { holds, spanOf } from '../../../syntax/token.js'
import type { Project } from '../project.js'

/** A method's stub throws. That of a Swift property cannot. */
const STUB =
  /\b(?:throw|fatalError)\b[^";{}]*"(\w+\.\w+(?:\(\))?) is not implemented"|\breturn .*\/\/ Not implemented yet\./g
/** Modifiers that no member of a spec has, or that let a framework call it. */
const NEVER_OF_A_SPEC = /^(private|fileprivate|static|class|override|weak|lazy|let|objc|IB\w+)$/

const unsafe = ({ block }: NativeClass, message: string, help: string): Diagnostic =>
  diagnostic('unsafe-class', locate(block), message, help)

/** Some modules run a script after nitrogen, which points its output at a package of their own. */
function isRedirected({ root, files }: Project, { file, block }: NativeClass): boolean {
  const names = [`L${packageOf(file).replaceAll('.', '/')}/${block.name};`, `import ${packageOf(file)}.`]
  return files
    .filter((name) => /^nitrogen\/.*(OnLoad\.cpp|Manager\.kt)$/.test(name))
    .some((name) => names.some((one) => readTextIfPresent(path.join(root, name))?.includes(one)))
}

/** JNI finds a Kotlin class by its name at run time, so no compiler sees these. */
function* kotlinFaults(
  project: Project,
  { object }: ReviewedClass,
  found: NativeClass,
): Generator<Diagnostic> {
  const { pkg, model } = project
  const { file, block } = found
  const isRegistered = pkg.autolinking[object.name]?.android !== undefined
  // Any other class is created by its author's code, from wherever it is.
  if (!isRegistered && object.role !== 'plugin') return
  const isFoundByJni = isRegistered && object.role !== 'view'
  const wanted = kotlinPackage(pkg)
  // A view is created by its manager, which is in `views` and imports the package above.
  const accepted = [wanted, ...(object.role === 'view' ? [`${wanted}.views`] : [])]
  if (!accepted.includes(packageOf(file)) && !(isAdopted(model) && isRedirected(project, found))) {
    const line = packageLineOf(file)
    const message = `${isFoundByJni ? 'JNI' : 'The generated code'} looks for \`${wanted}.${block.name}\`, and the class is in another package`
    yield diagnostic(
      'name-mismatch',
      line.length > 0 ? file.at(spanOf(line)) : locate(block),
      message,
      `Write:\npackage ${wanted}`,
    )
  }
  const has = (...words: string[]): boolean => block.modifiers.some((one) => words.includes(one))
  const isNested = file.blocks.some(({ body }) => body && holds(body, block.start))
  if (isNested || has('abstract', 'sealed') || block.keyword !== 'class') {
    const help = `Make it a plain \`class ${block.name}\` at the top level of its file`
    yield unsafe(found, `The generated code cannot create \`${block.name}\``, help)
  }
  if (isFoundByJni && !has('Keep', 'DoNotStrip')) {
    const message = `Only JNI creates \`${block.name}\`, so R8 strips it from release builds`
    yield unsafe(found, message, 'Add above the class:\n@Keep\n@DoNotStrip')
  }
}

function* creationFaults(
  project: Project,
  reviewed: ReviewedClass,
  found: NativeClass,
): Generator<Diagnostic> {
  const { object, contract } = reviewed
  const { block, files, foreignSupertypes, aliases, definitions } = found
  const { name } = block
  const spec = specClassName(object.name)
  if (contract.language === 'kotlin') yield* kotlinFaults(project, reviewed, found)
  // Another package's class or an alias may lead to the spec.
  if (!foreignSupertypes.some((one) => one.startsWith('Hybrid') || aliases.has(one))) {
    const base = { swift: `: ${spec}`, kotlin: ` : ${spec}()`, 'c++': ` : public ${spec}` }[contract.language]
    yield unsafe(found, `\`${name}\` does not extend \`${spec}\``, `Declare it as:\nclass ${name}${base}`)
  }
  if (
    contract.language === 'c++' &&
    !files.some(({ withoutComments }) => /[:,]\s*(\w+::)*HybridObject\s*[({][^)}]/.test(withoutComments))
  ) {
    const at = locate(definitions.find(({ isConstructor }) => isConstructor) ?? block)
    const message = `\`${name}\` does not construct its virtual base, and throws when it is created`
    yield diagnostic(
      'unsafe-class',
      at,
      message,
      `Start its constructor with:\n${name}() : HybridObject(TAG) {}`,
    )
  }
  // A plugin's constructor is part of its contract, and a plain object's is not.
  const isRegistered = Object.values(project.pkg.autolinking[object.name] ?? {}).some(
    (entry) => entry?.language === contract.language,
  )
  if (object.role === 'object' && isRegistered && !canBeConstructed(found, { ...contract, options: null })) {
    const help = 'Add one, or remove its entry from nitro.json and create it in a factory'
    yield unsafe(found, `Nitro creates \`${name}\` with no arguments, and it has no such constructor`, help)
  }
}

export function* checkClasses(project: Project): Generator<Diagnostic> {
  const { root, model, pkg, review } = project
  // An adopted module may declare an object for a platform on which nothing ever creates it.
  const isNeverCreated = ({ object, contract, found }: ReviewedClass): boolean =>
    !found &&
    isAdopted(model) &&
    object.role === 'object' &&
    !Object.hasOwn(pkg.autolinking, object.name) &&
    !review.sources.files(contract.language).some((file) => file.usesOf(contract.className).length > 0)
  const spared = review.classes
    .filter(isNeverCreated)
    .map(({ object, contract }) => path.join(root, classPath(object, contract.language, pkg)))
  // `generate` only warns of these, since they are the expected next step after an edit.
  yield* review
    .problems()
    .map((one) => (one.code === 'missing-class' && spared.includes(one.file) ? one : asError(one)))
  for (const reviewed of review.classes)
    if (reviewed.found) yield* creationFaults(project, reviewed, reviewed.found)
}

export function* checkStubs({ review }: Project): Generator<Diagnostic> {
  for (const file of review.classes.flatMap(({ found }) => found?.files ?? [])) {
    for (const stub of file.text.matchAll(STUB)) {
      const isCommentedOut = file.code[stub.index] === ' '
      const message = stub[1]
        ? `\`${stub[1]}\` still throws "not implemented"`
        : 'This property still returns an empty value'
      if (!isCommentedOut)
        yield diagnostic(
          'unimplemented-member',
          file.at(spanOfMatch(stub)),
          message,
          'Implement it, or take it out of the spec',
        )
    }
  }
}

/** Swift does not mark what implements a protocol, so a member that has left the spec shows only as dead code. */
export function* checkUnusedSwift({ review }: Project): Generator<Diagnostic> {
  const classes = review.classes.filter(({ contract }) => contract.language === 'swift')
  const isUsed = ({ name }: Member): boolean =>
    review.sources
      .files('swift')
      .some((file) =>
        file.usesOf(name).some(({ before }) => !/^(func|var|let)$/.test(before.at(-1)?.text ?? '')),
      )
  for (const { contract, found } of classes) {
    // A base of the author's may serve several specs.
    const inSpec = classes
      .filter((other) => other.found?.files.some((file) => found?.files.includes(file)))
      .flatMap((other) =>
        other.contract.signatures.map((signature) => readSignature(signature, 'swift')?.name),
      )
    const hasOtherProtocols = found?.foreignSupertypes.some(
      (name) => !name.startsWith(specClassName(contract.object)),
    )
    for (const member of found?.members ?? []) {
      const { name, modifiers } = member
      if (inSpec.includes(name) || INHERITED.test(name) || modifiers.some((one) => NEVER_OF_A_SPEC.test(one)))
        continue
      // Every method of a spec throws, and hardly any of a delegate does.
      if ((hasOtherProtocols && !modifiers.includes('throws')) || isUsed(member)) continue
      const help = 'If it was renamed, move its body to the new member. Then remove it, or make it `private`'
      yield diagnostic(
        'unused-member',
        locate(member),
        `\`${name}\` is not in the spec, and nothing in the package uses it`,
        help,
      )
    }
  }
}
