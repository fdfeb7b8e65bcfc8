// A draft as the lines of a spec. Each line knows what it shows, so that a diagnostic leads back into the draft.
import { indent, jsDoc } from '../../emit/escape.js'
import { jsKey } from '../../model/js-spelling.js'
import { IMPORTS, type Draft, type DraftMethod, type DraftSlot, type DraftType } from './draft.js'

export interface Line {
  text: string
  type?: DraftType
  slotAt?: (column: number) => DraftSlot | undefined
}

/** A string in quotes, or a word that follows a backtick or `@param`, or stands in a default. */
const MENTION = /(?<!\w)(['"])(.+?)\1|(?<=`|@param\s+|(?:@default|Default:).*)[\w$-]+(?:\.\w+)?/g

const wordsIn = (text: string): string[] => text.split(/[^\w$]+/)

/** The new spelling of each name and case within these slots, by its old one. */
function spellingsIn(draft: Draft, slots: DraftSlot[], seen = new Set<DraftType>()): [string, string][] {
  const words = slots.flatMap(({ type }) => wordsIn(type))
  const types = draft.types.filter((type) => words.includes(type.name) && !seen.has(type) && seen.add(type))
  return [
    ...types.flatMap(({ fields = [], cases = [] }) => [...spellingsIn(draft, fields, seen), ...cases]),
    ...slots.map(({ name, oldName = name }): [string, string] => [oldName, name]),
  ]
}

/** A doc comment about these slots, in which their values are spelled as the draft has them. */
function docLines(draft: Draft, doc: string | undefined, slots: DraftSlot[], margin: number): Line[] {
  const spellings = new Map(spellingsIn(draft, slots).filter(([old, now]) => old !== now))
  const text = doc?.replace(MENTION, (word, quote: string = '', quoted?: string) =>
    [quote, spellings.get(quoted ?? word) ?? quoted ?? word, quote].join(''),
  )
  return text ? linesOf({ text: indent(jsDoc(text), margin) }) : []
}

const linesOf = (block: Line): Line[] => block.text.split('\n').map((text) => ({ ...block, text }))

const slotText = ({ name, optional, type }: DraftSlot): string =>
  `${jsKey(name)}${optional ? '?' : ''}: ${type}`

/** A default of `null` or of a tuple takes the shape that the field has now. */
function reshapedDoc({ types }: Draft, { doc, type }: DraftSlot): string | undefined {
  const fields = types.find(({ name, wasTuple }) => wasTuple && name === type)?.fields
  return doc?.replace(/(?<=@default\w*\s+`?)(?:null\b|\[([^[\]{}]*)\])/, (written, list?: string) => {
    if (list === undefined) return wordsIn(type).includes('null') ? written : 'undefined'
    const entries = list.split(',').map((item, index) => `${fields?.[index]?.name}: ${item.trim()}`)
    return fields && entries.length <= fields.length ? `{ ${entries.join(', ')} }` : written
  })
}

const fieldLines = (draft: Draft, slot: DraftSlot): Line[] => [
  ...docLines(draft, reshapedDoc(draft, slot), [slot], 2),
  { text: `  ${slotText(slot)}`, slotAt: () => slot },
]

function methodLines(draft: Draft, { name, doc, parameters, result }: DraftMethod): Line[] {
  // An optional parameter before a required one must be passed, if only as `undefined`.
  const lastRequired = parameters.findLastIndex(({ optional }) => !optional)
  const texts = parameters.map((slot, index) =>
    slot.optional && index < lastRequired
      ? `${slotText({ ...slot, optional: false })} | undefined`
      : slotText(slot),
  )
  const endOf = (count: number): number => `  ${name}(${texts.slice(0, count).join(', ')}`.length
  // An error about the result stands at the method's name.
  const slotAt = (column: number): DraftSlot =>
    parameters.find((_, index) => endOf(index) < column && column <= endOf(index + 1)) ?? result
  const text = `  ${name}(${texts.join(', ')}): ${result.type}`
  return [...docLines(draft, doc, [...parameters, result], 2), { text, slotAt }]
}

function typeLines(draft: Draft, type: DraftType): Line[] {
  const { name, fields, text = `export interface ${name} {` } = type
  return [
    ...docLines(draft, type.doc, [{ name, label: name, type: name }], 0),
    ...linesOf({ text, type }),
    ...(fields ? [...fields.flatMap((field) => fieldLines(draft, field)), { text: '}' }] : []),
  ]
}

export function printDraft(draft: Draft): Line[] {
  const plugins = draft.plugins.map(({ name, options, methods }): Line[] => [
    { text: `export interface ${name} extends FramePlugin<{` },
    ...draft.settings.map((setting) => ({ text: `  ${setting}` })),
    ...(options ? fieldLines(draft, options) : []),
    { text: '}> {' },
    ...methods.flatMap((method) => methodLines(draft, method)),
    { text: '}' },
  ])
  const blocks = [...draft.types.map((type) => typeLines(draft, type)), ...plugins]
  const body = blocks.flatMap((lines): Line[] => [{ text: '' }, ...lines])
  const words = [
    'FramePlugin',
    ...body.flatMap(({ text, type, slotAt }) => ((type ?? slotAt) ? wordsIn(text) : [])),
  ]
  const imports = Object.entries(IMPORTS).flatMap(([source, names]) => {
    const used = names.filter((name) => words.includes(name))
    return used.length > 0 ? [{ text: `import type { ${used.join(', ')} } from '${source}'` }] : []
  })
  return [...imports, ...body]
}
