// Methods and callbacks.
import type { Method, Slot, Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import type { Reader, Site } from './reader.js'
import { docOf, typeNodeOf } from './syntax.js'

type Callable = Pick<Method, 'parameters' | 'result'>

function readParameter(reader: Reader, symbol: TS.Symbol, owner: Site, direct: boolean): Slot[] {
  const declaration = symbol.declarations?.find(ts.isParameter)
  const position = reader.locate(declaration, owner.position)
  const { name } = symbol
  if (declaration?.dotDotDotToken) {
    const message = `\`...${name}\` is a rest parameter, and a native method takes a fixed number of arguments`
    const help = `Take an array: \`${name}: ${declaration.type?.getText() ?? 'T[]'}\``
    reader.report('rest-parameter', position, message, help)
    return []
  }
  if (declaration && !ts.isIdentifier(declaration.name)) {
    const message = 'A destructured parameter has no name for native code to use'
    const help = `Give it a name, such as \`options: ${declaration.type?.getText() ?? 'T'}\``
    reader.report('invalid-name', position, message, help)
    return []
  }
  const site = reader.slot({ ...owner, position }, name, typeNodeOf(declaration), direct)
  const type = reader.readType(reader.checker.getTypeOfSymbol(symbol), site, 'null-is-optional')
  return [{ name, doc: docOf(declaration), position, type }]
}

/** @param method The method's name. A callback has none. */
export function readCallable(reader: Reader, type: TS.Type, site: Site, method?: string): Callable {
  const direct = method !== undefined
  const label = direct ? `\`${method}\`` : 'This callback'
  const [signature, ...overloads] = type.getCallSignatures()
  for (const { declaration } of overloads) {
    const at = reader.locate(declaration, site.position)
    const help = 'Give each form its own name, or make the extra parameters optional'
    reader.report('overload', at, `${label} is overloaded, which Nitro cannot bind`, help)
  }
  if (signature?.typeParameters) {
    const at = reader.locate(signature.declaration, site.position)
    const help = 'Declare one for each concrete type, or use a union or `AnyMap`'
    reader.report('generic-member', at, `${label} is generic, and native code needs concrete types`, help)
  }
  if (signature === undefined || signature.typeParameters) return { parameters: [], result: { kind: 'void' } }
  const resultSite = reader.slot(site, 'Result', typeNodeOf(signature.declaration), direct)
  return {
    parameters: signature.parameters.flatMap((parameter) => readParameter(reader, parameter, site, direct)),
    result: reader.readResult(signature.getReturnType(), resultSite),
  }
}

export function readCallback(reader: Reader, type: TS.Type, site: Site): Type {
  const callable = readCallable(reader, type, site)
  const sync = type.getProperty('__syncTag') !== undefined
  if (sync && callable.result.kind === 'void') {
    const help = 'Return a value, such as `boolean`, or drop `Sync`'
    reader.report('unsupported-type', site.position, 'A `Sync` callback cannot return `void`', help)
  }
  return { kind: 'callback', ...callable, sync }
}
