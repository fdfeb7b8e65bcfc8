import { jsString } from '../../model/js-spelling.js'
import { indent } from '../escape.js'

const WIDEST_TAG = 96

/** Props by name. Each value is an expression; use `text` for a string. */
export type JsxProps = Record<string, string | undefined>

export const text = jsString

function attribute(name: string, value: string): string {
  // A JSX string has no escapes, and reads `&` as the start of an entity.
  const plain = /^'([^'"\\&]*)'$/.exec(value)?.[1]
  if (plain !== undefined) return `${name}="${plain}"`
  return value.includes('\n') ? `${name}={\n${indent(value, 2)}\n}` : `${name}={${value}}`
}

export function element(tag: string, props: JsxProps, children: string[] = []): string {
  const attributes = Object.entries(props).flatMap(([name, value]) =>
    value === undefined ? [] : [attribute(name, value)],
  )
  const line = [`<${tag}`, ...attributes].join(' ')
  const isShort = line.length <= WIDEST_TAG && !line.includes('\n')
  const open = isShort ? line : `<${tag}\n${indent(attributes.join('\n'), 2)}\n`
  if (children.length === 0) return `${open}${isShort ? ' ' : ''}/>`
  return `${open}>\n${indent(children.join('\n'), 2)}\n</${tag}>`
}
