// The author's classes against the specs.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import type { OutputFile } from '../../emit/file.js'
import { emitClass } from '../../emit/native/classes.js'
import { memberStubs, type MemberStub } from '../../emit/native/members.js'
import { classNameIn, classPath } from '../../emit/native/paths.js'
import { emitAndroidWiring, emitPodspec } from '../../emit/wiring/index.js'
import type { Overlay } from '../../files/step.js'
import { externalObjects, languagesOf, membersOf } from '../../model/queries.js'
import { methodSignature, propertySignatures } from '../../model/signatures.js'
import type { HybridObject, Language, Method, Model, Package, Property } from '../../model/types.js'
import { buildFileOf } from '../wiring.js'
import { compareClass, missingSignatures, type ClassContract } from './compare.js'
import { describeOrphan, findOrphans } from './orphans.js'
import { locate } from './source-file.js'
import { NativeSources, takesInsertions, type NativeClass } from './sources.js'

export interface ReviewedClass {
  object: HybridObject
  contract: ClassContract
  found?: NativeClass
}

/** Gives the signature that a class must have in place of the tool's. */
export type Restate = (signature: string, object: HybridObject, language: Language) => string

export const signaturesOf = (member: Method | Property, language: Language): string[] =>
  'result' in member ? [methodSignature(member, language)] : propertySignatures(member, language)

function describeMissing(found: NativeClass, { member, code, field, definition }: MemberStub): Diagnostic {
  const { block } = found
  const text = [code, field, definition && `// In the source file:\n${definition}`].filter(Boolean).join('\n')
  const help = `${takesInsertions(found) ? 'Run `frame-plugin generate --add-missing`, or add' : 'Add'}:\n${text}`
  return diagnostic('missing-member', locate(block), `\`${block.name}\` lacks \`${member.name}\``, help)
}

export class ClassReview {
  readonly sources: NativeSources
  readonly classes: ReviewedClass[]

  constructor(
    readonly root: string,
    readonly model: Model,
    readonly pkg: Package,
    overlay?: Overlay,
    private readonly restate: Restate = (signature) => signature,
  ) {
    this.sources = new NativeSources(root, overlay)
    const all = model.objects.flatMap((object) =>
      languagesOf(object.platforms).map((language): ReviewedClass => {
        const { properties, methods } = membersOf(object, model)
        const contract = {
          object: object.name,
          language,
          className: classNameIn(object, language, pkg),
          options: object.role === 'plugin' ? (object.options?.type.name ?? null) : undefined,
          signatures: this.required([...properties, ...methods], object, language),
        }
        return { object, contract, found: this.sources.classFor(contract) }
      }),
    )
    // An adopted module may implement a base only through the objects that extend it.
    const isAbstract = ({ object, found }: ReviewedClass): boolean =>
      !found &&
      object.role === 'object' &&
      !Object.hasOwn(pkg.autolinking, object.name) &&
      all.some((other) => other.found && other.object.bases.some(({ name }) => name === object.name))
    this.classes = all.filter((one) => !isAbstract(one))
  }

  private required(members: (Method | Property)[], object: HybridObject, language: Language): string[] {
    const ours = members.flatMap((member) => signaturesOf(member, language))
    return ours.map((signature) => this.restate(signature, object, language))
  }

  contracts = (): ClassContract[] => this.classes.map(({ contract }) => contract)

  isImplemented = (object: HybridObject): boolean =>
    this.classes.every((one) => one.object !== object || one.found)

  /** A class for each object that has none, and the wiring of a platform that the package did not have. */
  filesForNewClasses(): OutputFile[] {
    const { root, model, pkg } = this
    const added = this.classes.filter(({ found }) => !found)
    const isNewOn = (platform: 'ios' | 'android'): boolean =>
      added.some(({ object }) => object.platforms[platform])
    return [
      ...added.flatMap(({ object, contract }) => emitClass(object, contract.language, model, pkg)),
      ...(isNewOn('ios') && !buildFileOf(root, 'podspec') ? [emitPodspec(pkg)] : []),
      ...(isNewOn('android') && !buildFileOf(root, 'gradle') ? emitAndroidWiring(pkg) : []),
    ]
  }

  /** The stubs of the members that a class lacks altogether. */
  missingStubs({ object, contract, found }: ReviewedClass): MemberStub[] {
    const missing = found ? missingSignatures(found, contract) : []
    if (missing.length === 0 || !found) return []
    // The class may have another name than the one that we would give it.
    const implementation = { language: contract.language, implementationClassName: found.block.name }
    const autolinking = { [object.name]: { ios: implementation, android: implementation } }
    const stubs = memberStubs(object, contract.language, this.model, { ...this.pkg, autolinking })
    return stubs.filter(({ member }) =>
      this.required([member], object, contract.language).every((one) => missing.includes(one)),
    )
  }

  problems(): Diagnostic[] {
    const external = externalObjects(this.model).map(({ name }) => `Hybrid${name}`)
    const orphans = findOrphans(this.sources, this.contracts()).filter(({ name }) => !external.includes(name))
    const differences = this.classes.flatMap((reviewed) => {
      const { object, contract, found } = reviewed
      if (found === undefined) {
        const file = path.join(this.root, classPath(object, contract.language, this.pkg))
        const help = existsSync(file)
          ? 'Declare it in this file, or move the file and run `frame-plugin generate`'
          : 'Run `frame-plugin generate` to write it'
        return [diagnostic('missing-class', file, `No class implements \`Hybrid${object.name}Spec\``, help)]
      }
      const stubs = this.missingStubs(reviewed)
      const stubbed = stubs.flatMap(({ member }) => this.required([member], object, contract.language))
      return [...stubs.map((stub) => describeMissing(found, stub)), ...compareClass(found, contract, stubbed)]
    })
    return [...differences, ...orphans.map(describeOrphan)]
  }
}
