// Interfaces and object types.
import { TOOL_NAME } from '../model/package-names.js'
import type { Field, PictureType, StructType, Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { placeOf } from './places.js'
import { literalCases } from './read-enum.js'
import type { Reader, Site } from './reader.js'
import { builtinPath } from './sources.js'
import { docOf, typeNodeOf } from './syntax.js'

function readField(reader: Reader, symbol: TS.Symbol, owner: Site): Field {
  const declaration = symbol.declarations?.[0]
  const position = reader.locate(declaration, owner.position)
  if (String(symbol.escapedName).startsWith('__@')) {
    reader.report('invalid-name', position, 'A symbol cannot name a native field', 'Use a plain name')
    return { name: 'symbol', position, type: { kind: 'number' } }
  }
  const node = declaration && ts.isMethodSignature(declaration) ? undefined : typeNodeOf(declaration)
  // The fields of `Record<'a' | 'b', T>` are declared nowhere, and share one type.
  const site = reader.slot({ ...owner, position }, declaration ? symbol.name : 'Value', node, true)
  const type = reader.readType(reader.checker.getTypeOfSymbol(symbol), site, 'null-is-optional')
  return { name: symbol.name, doc: docOf(declaration), position, type }
}

/** The checker lists the keys of `Pick` and `Record` in the order it first met them, anywhere in the program. */
function inWrittenOrder(reader: Reader, type: TS.Type, site: Site): TS.Symbol[] {
  const fields = type.getProperties()
  if (!((type as TS.ObjectType).objectFlags & ts.ObjectFlags.Mapped)) return fields
  const names = fields.map(({ name }) => name)
  const keys = literalCases(reader, names, site).map(({ name }) => name)
  const seatOf = ({ declarations: [first] = [], name }: TS.Symbol): string =>
    `${first ? placeOf(first.parent) : ''} ${String(first?.pos ?? keys.indexOf(name)).padStart(9)}`
  return fields.toSorted((a, b) => (seatOf(a) < seatOf(b) ? -1 : 1))
}

/** Tells the tool's `PicturePoint` and `PictureRect` from an author's types of the same name or shape. */
function pictureTypeOf(type: TS.Type): StructType['picture'] {
  const owners = type
    .getProperties()
    .flatMap(({ flags, declarations }) =>
      flags & ts.SymbolFlags.Optional ? [] : (declarations?.[0]?.parent ?? []),
    )
    .filter(ts.isInterfaceDeclaration)
    .filter((owner) => owner.getSourceFile().fileName === builtinPath(TOOL_NAME))
  const whole = owners.find((owner) => owners.filter((one) => one === owner).length === owner.members.length)
  const isExact = type.getSymbol()?.declarations?.[0] === whole
  return whole && { type: whole.name.text as PictureType, isExact }
}

export function readStruct(reader: Reader, type: TS.Type, site: Site, alias?: TS.TypeAliasDeclaration): Type {
  const own = type.getSymbol()?.declarations?.[0]
  if (own && (ts.isClassLike(own) || type.getConstructSignatures().length > 0)) {
    const message = `${reader.show(type)} is a class, and only plain objects cross to native code`
    return reader.refuse(site, message, 'Use an interface, or a HybridObject if it has methods')
  }
  const isPlainInterface =
    own !== undefined && ts.isInterfaceDeclaration(own) && own.typeParameters === undefined
  const declaration = isPlainInterface ? own : alias
  const literalPlace = own && ts.isTypeLiteralNode(own) ? placeOf(own) : undefined
  const name = declaration?.name.text ?? literalPlace ?? site.place
  const anchor = declaration?.name.text ?? literalPlace ?? site.anchor

  return reader.once(type, `struct ${anchor}`, (): StructType => {
    const position = reader.locate(declaration ?? (literalPlace ? own : undefined), site.position)
    const owner = { ...site, place: name, anchor, position }
    const struct = reader.register<StructType>(
      { kind: 'struct', name, doc: docOf(declaration), position, fields: [] },
      declaration,
    )
    struct.fields = inWrittenOrder(reader, type, site).map((symbol) => readField(reader, symbol, owner))
    const picture = pictureTypeOf(type)
    if (picture) struct.picture = picture
    if (struct.fields.length === 0) {
      const message = `${reader.show(type)} has no fields, and Nitro cannot pass an empty struct`
      reader.refuse(
        owner,
        message,
        'Add a field, remove it, or use `AnyMap` for free-form data',
        'empty-struct',
      )
    }
    return struct
  })
}
