// Swift 6.0 names a C++ template after its arguments, and writes `_` for an enum, a reference and a variant's members.
// Two types then share their symbols, and the compiler crashes or takes one for the other. Later releases have it right.
// So the copy of a package's bridge that this Swift imports gives each such type a name of its own.
import { Source } from '../../syntax/source.js'
import { is, splitAtCommas } from '../../syntax/token.js'
import type { TextFile } from '../cpp/headers.js'

const BRIDGED_TYPE = /^ {2}\/\/ pragma MARK: (\w[\w:]*<.*>)$/gm
const BRIDGE_NAMESPACE = /^namespace ([\w:]+::bridge::swift) \{$/m
const ENUM = /^ {2}enum class (\w+) \{/gm

/** A name takes an explicit instantiation, whose constructors Clang would make aliases, which Swift cannot call. */
export const NAMING_FLAGS = ['-Xcc', '-Xclang', '-Xcc', '-mno-constructor-aliases']

interface Specialization {
  template: string
  args: string[]
}

/** Nitrogen names a function's parameters in comments, which leave a run of spaces. */
const withoutComments = (type: string): string =>
  new Source(type, 'c++').withoutComments.replace(/ {2,}/g, '')

function specializationsOf(type: string): Specialization[] {
  const source = new Source(type, 'c++')
  const list = source.tokens.at(-1)
  if (list === undefined || !is(list, '<')) return []
  const template = type.slice(0, list.start)
  const args = splitAtCommas(list.children).map((argument) => source.textOf(argument))
  // Swift reaches a Promise through its holder.
  const [promise] = template === 'std::shared_ptr' ? args.flatMap(specializationsOf) : []
  return promise ? [promise, { ...promise, template: 'PromiseHolder' }] : [{ template, args }]
}

function namingOf({ template, args }: Specialization, index: number, bridge: string): string {
  const name = `${template.replace('std::', '')}_${index}`
  const qualified = template.startsWith('std::') ? template : `margelo::nitro::${template}`
  const keyword = template === 'Result' ? 'struct' : 'class'
  // The arguments are spelled for the bridge's namespace, and the template can be named only from outside it.
  const aliases = args.map((type, place) => `using ${name}_${place} = ${type};`).join(' ')
  const list = args.map((_, place) => `${bridge}::${name}_${place}`).join(', ')
  // The header that Swift writes for C++ then has the template without its namespace.
  return `
namespace ${bridge} { ${aliases} }
#ifdef __swift__
template ${keyword} __attribute__((swift_name("${name}"))) ${qualified}<${list}>;
#else
using ${qualified};
#endif
`
}

/** A module's public headers, with names for the types in its bridge that Swift 6.0 cannot tell apart. */
export function withTemplateNames(headers: TextFile[]): TextFile[] {
  const enums = new Set(headers.flatMap(([, text]) => [...text.matchAll(ENUM)].map(([, name]) => name)))
  const isAmbiguous = ({ template, args }: Specialization): boolean =>
    template === 'std::variant' ||
    (template === 'std::function' && !/^void\((const std::exception_ptr&)?\)$/.test(args.join())) ||
    args.some((type) => enums.has(type) || type === 'nitro::NullType')
  return headers.map(([file, text]) => {
    const bridge = BRIDGE_NAMESPACE.exec(text)?.[1]
    if (bridge === undefined) return [file, text]
    const types = new Set([...text.matchAll(BRIDGED_TYPE)].map(([, type = '']) => withoutComments(type)))
    const declarations = [...types]
      .flatMap(specializationsOf)
      .filter(isAmbiguous)
      .map((one, index) => namingOf(one, index, bridge))
    return [file, text + declarations.join('')]
  })
}
