// Arrays, tuples, Promises, records, and Nitro's custom C++ types.
import type { Type } from '../model/types.js'
import { ts, type TS } from './compiler.js'
import { libraryNameOf } from './hybrids.js'
import type { Reader, Site } from './reader.js'

function argumentNode({ node }: Site, generic: RegExp, index: number): TS.TypeNode | undefined {
  const matches = node && ts.isTypeReferenceNode(node) && generic.test(node.typeName.getText())
  return matches ? node.typeArguments?.[index] : undefined
}

function readTuple(reader: Reader, type: TS.TupleTypeReference, site: Site): Type {
  const elements = reader.checker.getTypeArguments(type)
  if (elements.length === 0 || type.target.combinedFlags & ts.ElementFlags.Variable) {
    const message = `${reader.show(type)} is a tuple without a fixed number of elements`
    return reader.refuse(site, message, 'Use an array, or an object with named fields')
  }
  const nodes = site.node && ts.isTupleTypeNode(site.node) ? site.node.elements : []
  const members = elements.map((element, index) =>
    reader.readType(element, reader.inside(site, nodes[index], `Item${index + 1}`), 'null-is-optional'),
  )
  return { kind: 'tuple', members }
}

function readRecord(reader: Reader, type: TS.Type, index: TS.IndexInfo, site: Site): Type {
  if (index.keyType.flags & (ts.TypeFlags.Number | ts.TypeFlags.ESSymbol)) {
    const message = `${reader.show(type)} has ${reader.show(index.keyType)} keys, and Nitro's records have string keys`
    return reader.refuse(site, message, 'Use `Record<string, T>`, or an array')
  }
  if (type.getProperties().length > 0) {
    const message = `${reader.show(type)} has both named fields and an index signature`
    const help = 'Move the index signature into a field of its own, such as `extras: Record<string, T>`'
    return reader.refuse(site, message, help)
  }
  if (libraryNameOf(reader, index.type.aliasSymbol) === 'ValueType') return { kind: 'any-map' }
  const node = index.declaration?.type ?? argumentNode(site, /^Record$/, 1)
  return { kind: 'record', inner: reader.readType(index.type, reader.inside(site, node)) }
}

export function readCollection(reader: Reader, type: TS.Type, site: Site): Type | undefined {
  const { checker } = reader
  if (checker.isTupleType(type)) return readTuple(reader, type as TS.TupleTypeReference, site)
  const isPromise = type.getSymbol()?.name === 'Promise' && reader.isStandard(type)
  const [argument] =
    isPromise || checker.isArrayType(type) ? checker.getTypeArguments(type as TS.TypeReference) : []
  if (argument && isPromise) {
    const inner = reader.readResult(argument, reader.inside(site, argumentNode(site, /^Promise$/, 0)))
    return { kind: 'promise', inner }
  }
  if (argument) {
    const { node } = site
    const element =
      node && ts.isArrayTypeNode(node) ? node.elementType : argumentNode(site, /^(Readonly)?Array$/, 0)
    const suffix = node && ts.isTypeAliasDeclaration(node.parent) ? 'Item' : ''
    return { kind: 'array', inner: reader.readType(argument, reader.inside(site, element, suffix)) }
  }
  const [index] = checker.getIndexInfosOfType(type)
  const isStandardInterface = reader.isStandard(type) && type.symbol.flags & ts.SymbolFlags.Interface
  return index && !isStandardInterface ? readRecord(reader, type, index, site) : undefined
}

export function readCustomType(reader: Reader, type: TS.Type, site: Site): Type {
  const { checker } = reader
  const tag = (owner: TS.Type | undefined, name: string): TS.Type | undefined => {
    const symbol = owner?.getProperty(name)
    return symbol && checker.getNonNullableType(checker.getTypeOfSymbol(symbol))
  }
  const name = tag(type, '__customTypeName')
  const include = tag(tag(type, '__customTypeConfig'), 'include')
  if (!name?.isStringLiteral() || !include?.isStringLiteral()) {
    const help = "Write it as `CustomType<T, 'CppName', { include: 'Header.hpp' }>`"
    return reader.refuse(site, 'A CustomType needs a literal C++ name and header', help)
  }
  return { kind: 'custom', cppName: name.value, include: include.value }
}
