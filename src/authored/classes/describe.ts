// What is wrong with a class, with the text to paste.
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import type { MemberStub } from '../../emit/native/members.js'
import type { Position } from '../../model/types.js'
import { describeConflict } from '../conflicts.js'
import type { ClassContract, Difference } from './compare.js'
import type { Member } from './members.js'
import type { Block } from './source-file.js'
import { takesInsertions, type NativeClass } from './sources.js'

/** The place of a class's or a member's name. */
export const locate = ({ file, nameToken }: Block | Member): Position => file.at(nameToken)

export function describeMissing(
  found: NativeClass,
  { member, code, field, definition }: MemberStub,
): Diagnostic {
  const text = [code, field, definition && `// In the source file:\n${definition}`].filter(Boolean).join('\n')
  const help = `${takesInsertions(found) ? 'Run `frame-plugin generate --add-missing`, or add' : 'Add'}:\n${text}`
  return diagnostic(
    'missing-member',
    locate(found.block),
    `\`${found.block.name}\` lacks \`${member.name}\``,
    help,
  )
}

export function describeOrphan(orphan: Block): Diagnostic {
  const object = orphan.name.replace('Hybrid', '')
  const message = `\`${orphan.name}\` no longer compiles: no spec has \`${object}\` in this language`
  const files = orphan.file.path.endsWith('.hpp') ? 'this file and its `.cpp`' : 'this file'
  return diagnostic(
    'orphaned-class',
    locate(orphan),
    message,
    `Move what you need to the class that replaces it, and delete ${files}. If you renamed it in the spec, \`frame-plugin rename ${object} <New>\` does that`,
  )
}

function describeConstructor(
  { block }: NativeClass,
  { object, language, options }: ClassContract,
): Diagnostic {
  const { name } = block
  if (!options) {
    const message = `\`${name}\` takes arguments, and the plugin has no options`
    const help = 'Remove the parameters of its constructor, and the field that held the options'
    return diagnostic('outdated-member', locate(block), message, help)
  }
  const text = {
    swift: `private let options: ${options}\n\ninit(options: ${options}) throws {\n  self.options = options\n  super.init()\n}`,
    kotlin: `class ${name}(private val options: ${options}) : Hybrid${object}Spec() {`,
    'c++': `// Above the namespace:\n#include "${options}.hpp"\n// In the class, in place of its constructor:\nexplicit ${name}(const ${options}& options) : HybridObject(TAG), options_(options) {}\n${options} options_;`,
  }[language]
  const message = `\`${name}\` has no constructor that takes the options`
  return diagnostic('outdated-member', locate(block), message, `Write:\n${text}`)
}

export function describeDifference(
  found: NativeClass,
  contract: ClassContract,
  difference: Difference,
): Diagnostic {
  const { name } = found.block
  const declare = (signature: string): string =>
    ({
      swift: signature.replace(/ \{ get \}$/, ''),
      kotlin: `override ${signature}`,
      'c++': `${signature} override;`,
    })[contract.language]
  if (difference.kind === 'conflict') return describeConflict(difference.file, difference.marker)
  if (difference.kind === 'constructor') return describeConstructor(found, contract)
  if (difference.kind === 'missing') {
    const help = `Add, and define:\n${declare(difference.signature)}`
    return diagnostic('missing-member', locate(found.block), `\`${name}\` lacks an accessor`, help)
  }
  const { member } = difference
  const at = locate(member)
  if (difference.kind === 'removed')
    return diagnostic(
      'outdated-member',
      at,
      `\`${member.name}\` overrides nothing in the spec`,
      'Remove it, or its `override`',
    )
  if (!('signature' in difference))
    return diagnostic(
      'outdated-member',
      at,
      `\`${name}::${member.name}\` is defined, and is not in the spec`,
      'Remove it, or declare it in the class without `override`',
    )
  const definition = `${difference.signature.replace(` ${member.name}(`, ` ${name}::${member.name}(`)} {`
  if (difference.kind === 'undefined')
    return diagnostic(
      'missing-member',
      at,
      `\`${member.name}\` is declared, and defined nowhere`,
      `Add to the source file:\n${definition}\n}`,
    )
  const text = difference.kind === 'outdated' ? declare(difference.signature) : definition
  const help = `Change it to${text.endsWith('set }') ? ' a stored property, or one with a setter' : ''}:\n${text.replace(/ \{ get set \}$/, '')}`
  return diagnostic('outdated-member', at, `The signature of \`${member.name}\` differs from the spec`, help)
}
