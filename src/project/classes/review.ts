// The author's classes against the specs.
import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import type { OutputFile } from '../../emit/file.js'
import { emitClass } from '../../emit/native/classes.js'
import { memberStubs, type MemberStub } from '../../emit/native/members.js'
import { classNameIn, classPath } from '../../emit/native/paths.js'
import { emitAndroidWiring, emitPodspec } from '../../emit/wiring/index.js'
import { languagesOf, membersOf } from '../../model/queries.js'
import { methodSignature, propertySignatures } from '../../model/signatures.js'
import type { HybridObject, Language, Method, Model, Package, Position, Property } from '../../model/types.js'
import { positionIn } from '../text.js'
import { compareClass, type ClassContract, type Difference } from './compare.js'
import { NativeSources, type NativeClass, type SourceFile } from './sources.js'

export interface ReviewedClass {
  object: HybridObject
  contract: ClassContract
  found?: NativeClass
}

const signaturesOf = (member: Method | Property, language: Language): string[] =>
  'result' in member ? [methodSignature(member, language)] : propertySignatures(member, language)

function constructorFor({ language, options }: ClassContract, className: string): string {
  if (language === 'swift') return `init(options: ${options}) throws {\n  super.init()\n}`
  return language === 'kotlin'
    ? `class ${className}(private val options: ${options})`
    : `explicit ${className}(const ${options}& options) : HybridObject(TAG) {}`
}

export class ClassReview {
  readonly sources: NativeSources
  readonly classes: ReviewedClass[]

  constructor(
    readonly root: string,
    readonly model: Model,
    readonly pkg: Package,
  ) {
    this.sources = new NativeSources(root)
    const all = model.objects.flatMap((object) =>
      languagesOf(object.platforms).map((language): ReviewedClass => {
        const { properties, methods } = membersOf(object, model)
        const signatures = [...properties, ...methods].flatMap((member) => signaturesOf(member, language))
        const contract = {
          object: object.name,
          language,
          className: classNameIn(object, language, pkg),
          options: object.options?.type.name,
          signatures,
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

  contracts = (): ClassContract[] => this.classes.map(({ contract }) => contract)

  isImplemented = (object: HybridObject): boolean =>
    this.classes.every((one) => one.object !== object || one.found)

  /** A class for each object that has none, and the wiring of a platform that the package did not have. */
  filesForNewClasses(): OutputFile[] {
    const { root, model, pkg } = this
    const added = this.classes.filter(({ found }) => !found)
    const isNewOn = (platform: 'ios' | 'android'): boolean =>
      added.some(({ object }) => object.platforms[platform])
    const hasPodspec = readdirSync(root).some((name) => name.endsWith('.podspec'))
    const hasGradle = ['build.gradle', 'build.gradle.kts'].some((name) =>
      existsSync(path.join(root, 'android', name)),
    )
    return [
      ...added.flatMap(({ object, contract }) => emitClass(object, contract.language, model, pkg)),
      ...(isNewOn('ios') && !hasPodspec ? [emitPodspec(model, pkg)] : []),
      ...(isNewOn('android') && !hasGradle ? emitAndroidWiring(model, pkg) : []),
    ]
  }

  /** The stubs of the members that a class lacks altogether. */
  missingStubs({ object, contract, found }: ReviewedClass): MemberStub[] {
    const missing = found
      ? compareClass(found, contract).flatMap((one) => (one.kind === 'missing' ? one.signature : []))
      : []
    if (missing.length === 0 || !found) return []
    // The class may have another name than the one that we would give it.
    const implementation = { language: contract.language, implementationClassName: found.block.name }
    const pkg = {
      ...this.pkg,
      autolinking: { [object.name]: { ios: implementation, android: implementation } },
    }
    return memberStubs(object, contract.language, this.model, pkg).filter(({ member }) =>
      signaturesOf(member, contract.language).every((signature) => missing.includes(signature)),
    )
  }

  locate(file: SourceFile, offset: number, length: number): Position {
    return positionIn(path.join(this.root, file.path), file.text, offset, length)
  }

  locateClass({ file, block }: NativeClass): Position {
    return this.locate(file, block.open - block.head.length - block.name.length, block.name.length)
  }

  problems(): Diagnostic[] {
    return this.classes.flatMap((reviewed) => {
      const { object, contract, found } = reviewed
      if (found === undefined) {
        const file = path.join(this.root, classPath(object, contract.language, this.pkg))
        const help = existsSync(file)
          ? 'Declare it in this file, or move the file and run `frame-plugin generate`'
          : 'Run `frame-plugin generate` to write it'
        return [diagnostic('missing-class', file, `No class implements \`Hybrid${object.name}Spec\``, help)]
      }
      const stubs = this.missingStubs(reviewed)
      const whole = stubs.flatMap(({ member }) => signaturesOf(member, contract.language))
      const others = compareClass(found, contract).filter(
        (one) => one.kind !== 'missing' || !whole.includes(one.signature),
      )
      return [
        ...stubs.map((stub) => this.describeMissing(found, stub)),
        ...others.map((one) => this.describe(found, contract, one)),
      ]
    })
  }

  private describeMissing(found: NativeClass, { member, code, field, definition }: MemberStub): Diagnostic {
    const text = [code, field, definition && `// In the source file:\n${definition}`]
      .filter(Boolean)
      .join('\n')
    const help = `Run \`frame-plugin generate --add-missing\`, or add:\n${text}`
    return diagnostic(
      'missing-member',
      this.locateClass(found),
      `\`${found.block.name}\` lacks \`${member.name}\``,
      help,
    )
  }

  private describe(found: NativeClass, contract: ClassContract, difference: Difference): Diagnostic {
    const { name } = found.block
    const spell = (signature: string): string =>
      ({
        swift: signature.replace(/ \{ get \}$| \{ get set \}$/, ''),
        kotlin: `override ${signature}`,
        'c++': `${signature} override;`,
      })[contract.language]
    if (difference.kind === 'constructor') {
      return diagnostic(
        'outdated-member',
        this.locateClass(found),
        `\`${name}\` has no constructor that takes the options`,
        `Write:\n${constructorFor(contract, name)}`,
      )
    }
    if (difference.kind === 'missing') {
      return diagnostic(
        'missing-member',
        this.locateClass(found),
        `\`${name}\` lacks an accessor`,
        `Add, and define:\n${spell(difference.signature)}`,
      )
    }
    const { member } = difference
    const at = this.locate(member.file, member.offset, member.name.length)
    if (difference.kind === 'removed') {
      return diagnostic(
        'outdated-member',
        at,
        `\`${member.name}\` overrides nothing in the spec`,
        'Remove it, or its `override`',
      )
    }
    return diagnostic(
      'outdated-member',
      at,
      `The signature of \`${member.name}\` differs from the spec`,
      `Change it to:\n${spell(difference.signature)}`,
    )
  }
}
