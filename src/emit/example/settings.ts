// A plugin's options or a view's props, held in React state with a control for each simple one.
import { capitalize } from '../../model/native-names.js'
import { withoutOptional } from '../../model/queries.js'
import type { Field, Slot, Type } from '../../model/types.js'
import { jsLiteral, memberAccess, objectKey, objectLiteral } from '../js/literals.js'
import { isRequired } from '../js/options.js'
import type { Draft } from './draft.js'
import { text } from './jsx.js'
import { choicesOf, enumValue, madeUp, missingOf } from './made-up.js'

type Control = 'Toggle' | 'Stepper' | 'Choice'

/** The type without the `undefined` and `null` that a control never sets. */
function valueTypeOf(field: Field): Type {
  const type = withoutOptional(field.type)
  const [only, ...others] = type.kind === 'variant' ? type.members.filter(({ kind }) => kind !== 'null') : []
  return only && others.length === 0 ? only : type
}

function controlOf(type: Type): Control | undefined {
  if (choicesOf(type, { exported: () => undefined })) return 'Choice'
  if ('narrowed' in type) return undefined
  return type.kind === 'boolean' ? 'Toggle' : type.kind === 'number' ? 'Stepper' : undefined
}

/** About a tenth of the starting value, and whole where that is whole. */
function stepOf({ name, type, defaultValue }: Field, draft: Draft): number {
  const guess = Number(madeUp({ name, type: withoutOptional(type) }, draft))
  const start = Math.abs(typeof defaultValue === 'number' ? defaultValue : guess)
  if (!Number.isFinite(start) || start === 0) return 1
  const magnitude = Math.floor(Math.log10(start))
  if (Number.isInteger(start)) return start % 16 === 0 ? 16 : 10 ** Math.max(magnitude - 1, 0)
  return Number(`5e${Math.min(magnitude, 0) - 1}`)
}

function initialValue(field: Field, draft: Draft): string | undefined {
  const type = valueTypeOf(field)
  if (field.defaultValue === undefined) return isRequired(field) ? madeUp(field, draft) : undefined
  // `createX` fills in a default; it is repeated here only for a control to show.
  if (controlOf(type) === undefined) return undefined
  const chosen =
    type.kind === 'enum' ? type.cases.find(({ value }) => value === field.defaultValue) : undefined
  return chosen ? enumValue(chosen, draft) : jsLiteral(field.defaultValue)
}

function addControl(field: Field, state: string, draft: Draft): void {
  const type = valueTypeOf(field)
  const control = controlOf(type)
  if (control === undefined) return
  const choices = choicesOf(type, draft)
  const labels =
    type.kind === 'enum' && type.backing === 'number' ? type.cases.map(({ name }) => name) : undefined
  const isNullable = type !== withoutOptional(field.type) || field.defaultValue === null
  draft.control(control, {
    label: text(field.name),
    values: choices && `[${choices.join(', ')}]`,
    labels: labels && jsLiteral(labels),
    step: control === 'Stepper' ? String(stepOf(field, draft)) : undefined,
    value: memberAccess(state, field.name) + (isNullable ? ' ?? undefined' : ''),
    onChange: `(value) => set${capitalize(state)}({ ...${state}, ${objectKey(field.name)}: value })`,
  })
}

export const missingSettings = (fields: Field[]): Slot[] => missingOf(fields.filter(isRequired))
export const hasControl = (field: Field): boolean => controlOf(valueTypeOf(field)) !== undefined

/** Declares the variable `state`, of the type `typeName`, and adds its controls. */
export function addSettings(draft: Draft, state: string, typeName: string, fields: Field[]): void {
  const entries = fields.flatMap((field) => {
    const value = initialValue(field, draft)
    return value === undefined ? [] : [`${objectKey(field.name)}: ${value}`]
  })
  const line = objectLiteral(entries)
  const initial =
    line.length + typeName.length > 60 ? `{\n${entries.map((entry) => `  ${entry},\n`).join('')}}` : line
  if (!fields.some(hasControl)) {
    draft.statements.push(`const ${state}: ${typeName} = ${initial}`)
    return
  }
  const useState = draft.imports.value('useState', 'react')
  draft.statements.push(`const [${state}, set${capitalize(state)}] = ${useState}<${typeName}>(${initial})`)
  for (const field of fields) addControl(field, state, draft)
}

/** Declares `options`, if the object takes any. */
export function addOptions(draft: Draft): void {
  const { options } = draft.object
  if (options === undefined) return
  addSettings(
    draft,
    'options',
    draft.imports.type(options.publicName, draft.pkg.packageName),
    options.type.fields,
  )
}
