export interface Span {
  start: number
  /** The offset after its last character. */
  end: number
}

export interface Token extends Span {
  /** A `quoted-name` stands in backticks, which are outside its span. It is never a keyword. */
  kind: 'word' | 'quoted-name' | 'number' | 'symbol' | 'string' | 'group' | 'directive'
  /** Of a string, what is between its quotes. Of a group, its opening bracket. Of a directive, its name. */
  text: string
  /** What is in a group or a directive, or the code that a string interpolates. */
  children: Token[]
  /** A string or a group that lacks its closer. */
  isUnclosed?: boolean
}

/** Whether the token is one of these keywords or symbols, or a group that opens with one of these brackets. */
export const is = (token: Token | undefined, ...texts: string[]): boolean =>
  token !== undefined && ['word', 'symbol', 'group'].includes(token.kind) && texts.includes(token.text)

export const isName = (token: Token | undefined): boolean =>
  token?.kind === 'word' || token?.kind === 'quoted-name'

export const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end

export const spanOf = (tokens: Token[]): Span => ({
  start: tokens[0]?.start ?? 0,
  end: tokens.at(-1)?.end ?? 0,
})

/** The tokens and all that is inside them, in the order of the text. */
export function flatten(tokens: Token[], into: Token[] = []): Token[] {
  for (const token of tokens) {
    into.push(token)
    flatten(token.children, into)
  }
  return into
}

/** The strings among the tokens and in their brackets, but not those inside another string. */
export const stringsIn = (tokens: Token[]): Token[] =>
  tokens.flatMap((token) => (token.kind === 'string' ? token : stringsIn(token.children)))

/** The items of a list such as a call's arguments, of which none is empty. */
export function splitAtCommas(tokens: Token[]): Token[][] {
  const items: Token[][] = [[]]
  for (const token of tokens) {
    if (is(token, ',')) items.push([])
    else items.at(-1)?.push(token)
  }
  return items.filter((item) => item.length > 0)
}

/** The tokens ahead of the first that is one of `texts`, or all of them. */
export function before(tokens: Token[], ...texts: string[]): Token[] {
  const index = tokens.findIndex((token) => is(token, ...texts))
  return index < 0 ? tokens : tokens.slice(0, index)
}

/** The tokens behind the first that is one of `texts`, or none. */
export const after = (tokens: Token[], ...texts: string[]): Token[] =>
  tokens.slice(before(tokens, ...texts).length + 1)
