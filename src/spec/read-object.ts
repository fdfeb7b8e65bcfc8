// One plugin, HybridObject or view.
import type { HybridObject, Method, Property } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { basesOf, hybridOf } from './hybrids.js'
import { pascalCase } from './places.js'
import { readCallable } from './read-callable.js'
import { readConfig } from './read-config.js'
import { readOptions } from './read-options.js'
import { readObjectReference } from './read-reference.js'
import type { Hybrid, Reader, Site } from './reader.js'
import { docOf, positionOf, typeNodeOf } from './syntax.js'

/** The nearest ancestors that are native classes. Any other base only lends its members. */
function nativeBases(reader: Reader, type: TS.Type): Hybrid[] {
  return basesOf(reader, type).flatMap((base) => {
    const hybrid = hybridOf(reader, base)
    return hybrid?.declaration && ts.isInterfaceDeclaration(hybrid.declaration)
      ? hybrid
      : nativeBases(reader, base)
  })
}

/** Whether Nitro declares this member for every object, as it does `name` and `dispose`. */
function isNitros(reader: Reader, { parent }: TS.Declaration): boolean {
  const owner = ts.isInterfaceDeclaration(parent) && !reader.isAuthors(parent) ? parent.name.text : ''
  return /^(Any)?HybridObject$/.test(owner)
}

function isReadonly({ flags }: TS.Symbol, declaration: TS.Declaration | undefined): boolean {
  if (flags & ts.SymbolFlags.Accessor) return !(flags & ts.SymbolFlags.SetAccessor)
  return Boolean(declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly)
}

function readMember(reader: Reader, symbol: TS.Symbol, owner: Site): Method | Property {
  const declaration = symbol.declarations?.find((one) => !isNitros(reader, one))
  const { name } = symbol
  const named = { name, ...reader.originOf(declaration, owner) }
  const type = reader.checker.getTypeOfSymbol(symbol)
  if (declaration && ts.isMethodSignature(declaration)) {
    const place = owner.place + pascalCase(name)
    const site = { ...owner, place, anchor: place, position: named.position }
    return { ...named, ...readCallable(reader, reader.checker.getNonNullableType(type), site, name) }
  }
  const site = reader.slot({ ...owner, position: named.position }, name, typeNodeOf(declaration), true)
  return { ...named, type: reader.readType(type, site), readonly: isReadonly(symbol, declaration) }
}

function refuseNamelessMembers(reader: Reader, type: TS.Type, { position }: Site): void {
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()]
  for (const { declaration } of [...signatures, ...reader.checker.getIndexInfosOfType(type)]) {
    const message = 'A native object can have only named methods and properties'
    const help = 'Give it a name, such as `process(frame: Frame): void` or `values: Record<string, number>`'
    reader.report('invalid-name', reader.locate(declaration, position), message, help)
  }
}

export function readObject(reader: Reader, hybrid: Required<Hybrid>): HybridObject {
  const { type, role, declaration } = hybrid
  reader.used.add(declaration)
  const name = declaration.name.text
  const position = positionOf(declaration)
  const site: Site = { place: name, anchor: name, position, direct: true, depth: 0 }
  const { options, ...config } = readConfig(reader, hybrid, position)

  const bases = nativeBases(reader, type)
  const inherited = new Set(
    bases.flatMap((base) => base.type.getProperties().flatMap((one) => one.declarations ?? [])),
  )
  const isOwn = ({ declarations }: TS.Symbol): boolean =>
    declarations?.some((one) => !inherited.has(one) && !isNitros(reader, one)) ?? true
  refuseNamelessMembers(reader, type, site)
  const members = type
    .getProperties()
    .filter(isOwn)
    .map((symbol) => readMember(reader, symbol, site))
  return {
    name,
    doc: docOf(declaration),
    position,
    role,
    ...config,
    options: options && readOptions(reader, options, site),
    bases: bases
      .map((base) => readObjectReference(reader, base, site))
      .filter((base) => base.kind === 'object'),
    properties: members.filter((member) => 'type' in member),
    methods: members.filter((member) => 'result' in member),
    creatable: true,
  }
}
