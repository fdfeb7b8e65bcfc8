// One spelling for all the ways to write a native type, so that two signatures can be compared.
import { after, is, isName, splitAtCommas, type Token } from '../../syntax/token.js'

const MODIFIERS =
  'any const virtual inline explicit constexpr struct class enum __owned consuming borrowing'.split(' ')
/** Such as `NITRO_EXPORT` or `__attribute__`. */
export const MACRO = /^([A-Z][A-Z\d]*_[A-Z\d_]+|__\w+__)$/

function spellGroup(group: Token, isCpp: boolean, previous?: Token, next?: Token): string[] {
  const { text, children } = group
  // In C++ square brackets hold an attribute, and in Swift an array or a dictionary.
  if (text === '[') return isCpp ? [] : ['Array', ...spell(children, isCpp), '>']
  if (text === '<') return [...spell(children, isCpp), is(previous, 'Optional') ? '?' : '>']
  if (MACRO.test(previous?.text ?? '')) return []
  const isParameterList = isCpp || is(next, '->', 'throws', 'async')
  if (!isParameterList) return children.length === 0 ? ['Void'] : spell(children, isCpp)
  return parametersIn(group).map((parameter) => parameterType(parameter, isCpp))
}

function spell(tokens: Token[], isCpp: boolean): string[] {
  return tokens.flatMap((token, index) => {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]]
    if (token.kind === 'group') return spellGroup(token, isCpp, previous, next)
    if (is(token, '?', '!', '??', '&', '&&', '*')) return [...token.text.replace('!', '?')]
    const isQualifier = is(next, '.', '::')
    if (!isName(token) || isQualifier || is(previous, '@') || is(token, 'Optional', ...MODIFIERS)) return []
    return MACRO.test(token.text) ? [] : token.text.replace(/^Dictionary$/, 'Array')
  })
}

/** `const std::vector<double>&` gives `vector double > &`, and Swift's `[Double]` the same as `Array<Double>`. */
export const typeName = (tokens: Token[], isCpp: boolean): string => spell(tokens, isCpp).join(' ')

/** C++ writes none as `(void)` too. */
export const parametersIn = ({ children }: Token): Token[][] =>
  splitAtCommas(children).filter((parameter) => parameter.length > 1 || !is(parameter[0], 'void'))

/** The type of a parameter that may have a name, and has no default value. */
export function parameterType(parameter: Token[], isCpp: boolean): string {
  if (!isCpp)
    return typeName(parameter.some((token) => is(token, ':')) ? after(parameter, ':') : parameter, isCpp)
  const words = spell(parameter, isCpp)
  // In `const Frame` the last word is the type itself.
  const hasName = words.length > 1 && /\w$/.test(words.at(-1) ?? '')
  return words.slice(0, hasName ? -1 : undefined).join(' ')
}
