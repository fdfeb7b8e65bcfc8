// One plugin, HybridObject or view.
import type { HybridObject, Method, Property } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { basesOf, hybridKindOf, objectDeclarationOf, type Marker } from './hybrids.js'
import { pascalCase } from './places.js'
import { readCallable } from './read-callable.js'
import { readConfig } from './read-config.js'
import { readOptions } from './read-options.js'
import { readObjectReference } from './read-reference.js'
import type { Reader, Site } from './reader.js'
import { docOf, positionOf, typeNodeOf } from './syntax.js'

const ROLES: Record<Marker, HybridObject['role']> = {
  FramePlugin: 'plugin',
  HybridViewTag: 'view',
  HybridObject: 'object',
  AnyHybridObject: 'object',
}

/** The nearest ancestors that are native classes. Any other base only lends its members. */
function nativeBases(reader: Reader, type: TS.Type): TS.Type[] {
  return basesOf(reader, type).flatMap((base) => {
    const declaration = objectDeclarationOf(reader, base)
    return declaration && ts.isInterfaceDeclaration(declaration) ? [base] : nativeBases(reader, base)
  })
}

function isMarkers(reader: Reader, declaration: TS.Declaration): boolean {
  const { parent } = declaration
  return (
    !reader.isAuthors(parent) &&
    ts.isInterfaceDeclaration(parent) &&
    /^(Any)?HybridObject$/.test(parent.name.text)
  )
}

function isReadonly(symbol: TS.Symbol, declaration: TS.Declaration | undefined): boolean {
  if (symbol.flags & ts.SymbolFlags.Accessor) return !(symbol.flags & ts.SymbolFlags.SetAccessor)
  return (
    declaration !== undefined && Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly)
  )
}

function readMember(reader: Reader, symbol: TS.Symbol, owner: Site): Method | Property {
  const declaration = symbol.declarations?.find((one) => !isMarkers(reader, one))
  const { name } = symbol
  const named = { name, doc: docOf(declaration), position: reader.locate(declaration, owner.position) }
  const type = reader.checker.getTypeOfSymbol(symbol)
  if (declaration && ts.isMethodSignature(declaration)) {
    const place = owner.place + pascalCase(name)
    const site = { ...owner, place, anchor: place, position: named.position }
    return {
      ...named,
      ...readCallable(reader, reader.checker.getNonNullableType(type), site, `\`${name}\``, true),
    }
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

export function readObject(reader: Reader, type: TS.Type): HybridObject | undefined {
  const declaration = objectDeclarationOf(reader, type)
  const kind = hybridKindOf(reader, type)
  if (declaration === undefined || kind === undefined) return undefined
  reader.used.add(declaration)
  const name = declaration.name.text
  const position = positionOf(declaration)
  const site: Site = { place: name, anchor: name, position, direct: true, depth: 0 }
  const { options, ...config } = readConfig(reader, kind.marker, kind.base, position)

  const bases = nativeBases(reader, type)
  const inherited = new Set(
    bases.flatMap((base) => base.getProperties().flatMap((one) => one.declarations ?? [])),
  )
  const isOwn = ({ declarations }: TS.Symbol): boolean =>
    declarations?.some((one) => !inherited.has(one) && !isMarkers(reader, one)) ?? true
  refuseNamelessMembers(reader, type, site)
  const members = type
    .getProperties()
    .filter(isOwn)
    .map((symbol) => readMember(reader, symbol, site))
  return {
    name,
    doc: docOf(declaration),
    position,
    role: ROLES[kind.marker],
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
