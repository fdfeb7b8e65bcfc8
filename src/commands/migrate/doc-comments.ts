// Old doc comments, with their values spelled as the draft has them: `@default '0deg'` becomes `@default 'deg0'`.
import { jsDoc } from '../../emit/escape.js'

/** A string in quotes, or a word that follows a backtick or `@param`, or stands in a default. */
const MENTION = /(?<!\w)(['"])(.+?)\1|(?<=`|@param\s+|@default.*)[\w$-]+(?:\.\w+)?/g
const NULL_OR_LIST_DEFAULT = /(?<=@default\w*\s+`?)(?:null\b|\[([^[\]{}]*)\])/

const wordsIn = (code: string): string[] => code.split(/[^\w$]+/)

export class DocComments {
  /** The names of the fields of each struct that was a tuple. */
  readonly tuples = new Map<string, string[]>()
  /** For each type or method, the new spelling of the names and cases within it, by their old one. */
  private readonly spellings = new Map<string, Map<string, string>>()

  /** Records a name or a case of `owner`, and all that was respelled within its `type`. */
  record(owner: string, old: string, now: string, type = ''): void {
    const inner = wordsIn(type).flatMap((word) => [...(this.spellings.get(word) ?? [])])
    const own = old === now ? [] : [[old, now] as const]
    this.spellings.set(owner, new Map([...(this.spellings.get(owner) ?? []), ...inner, ...own]))
  }

  /** Some code below its doc comment, which speaks of the types or the method in `subject`. */
  attach(doc: string | undefined, subject: string, code: string): string {
    if (!doc) return code
    const spellings = new Map(wordsIn(subject).flatMap((word) => [...(this.spellings.get(word) ?? [])]))
    const text = this.withReshapedDefault(doc, subject).replace(
      MENTION,
      (word, quote = '', quoted?: string) =>
        [quote, spellings.get(quoted ?? word) ?? quoted ?? word, quote].join(''),
    )
    return `${jsDoc(text)}\n${code}`
  }

  /** `null` becomes `undefined` where the type lost it, and a tuple an object. */
  private withReshapedDefault(doc: string, type: string): string {
    const fields = this.tuples.get(type) ?? []
    return doc.replace(NULL_OR_LIST_DEFAULT, (written, list?: string) => {
      if (list === undefined) return wordsIn(type).includes('null') ? written : 'undefined'
      const entries = list.split(',').map((item, index) => `${fields[index]}: ${item.trim()}`)
      return entries.length <= fields.length ? `{ ${entries.join(', ')} }` : written
    })
  }
}
