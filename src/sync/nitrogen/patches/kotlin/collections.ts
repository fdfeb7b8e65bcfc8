// Records and arrays.
import { withoutOptional } from '../../../../model/queries.js'
import type { Type } from '../../../../model/types.js'
import type { Patch } from '../patch.js'
import { isBridged } from './bridged.js'
import { converted, convertedInKotlin, convertedToCpp } from './conversions.js'
import { editWithHelpers, JNI_FILES, KOTLIN_FILES } from './files.js'

const READABLE_WHEN_CONST = ['boolean', 'number', 'int64', 'string', 'enum', 'struct', 'variant']
const RECORD_LOOP = /for \(const auto& __entry : \*([\w.]+)\)/g

/** A record of arrays, dates or objects does not compile, and one of lambdas or `ULong`s throws. */
export const recordEntries: Patch = (output, model, pkg) => {
  const records = convertedToCpp(model).filter((type) => type.kind === 'record')
  if (records.every(({ inner }) => READABLE_WHEN_CONST.includes(withoutOptional(inner).kind))) return
  editWithHelpers(output, pkg, 'Records', (text) =>
    text.replace(RECORD_LOOP, 'for (auto __entry : __patch::entriesOf($1))'),
  )
}

const isArrayOf = (kind: Type['kind']) => (type: Type) => type.kind === 'array' && type.inner.kind === kind

const WRITING_BOOLEANS =
  /(JArrayBoolean::newArray\(__size\);\n *__array->setRegion\(0, __size, )(.*)\.data\(\)\);/g
const READING_BOOLEANS = /std::vector<bool>( __vector\(__size\);\n.*\n *return )__vector;/g

/** `std::vector<bool>` has no `data()`. */
export const booleanArrays: Patch = (output, model) => {
  if (!converted(model).some(isArrayOf('boolean'))) return
  output.edit(JNI_FILES, (text) =>
    text
      .replace(WRITING_BOOLEANS, '$1std::vector<jboolean>($2.begin(), $2.end()).data());')
      .replace(
        READING_BOOLEANS,
        'std::vector<jboolean>$1std::vector<bool>(__vector.begin(), __vector.end());',
      ),
  )
}

const WRITING_LONGS = /(JArrayLong::newArray\(__size\);\n *__array->setRegion\(0, __size, )(.*\.data\(\))\);/g
const READING_ULONGS =
  /(std::vector<uint64_t> __vector\(__size\);\n.*->getRegion\(0, __size, )(__vector\.data\(\))/g
const COPY_OF_ULONGS = /Array\(([\w[\]]+)\.size\) \{ i -> \1\[i\]\.toU?Long\(\) \}/g

/** `UInt64[]` is a `LongArray`. The C++ gives JNI unsigned memory, and the Kotlin copies it to another type. */
export const unsignedArrays: Patch = (output, model) => {
  if (!converted(model).some(isArrayOf('uint64'))) return
  output.edit(JNI_FILES, (text) =>
    text
      .replace(WRITING_LONGS, '$1reinterpret_cast<const jlong*>($2));')
      .replace(READING_ULONGS, '$1reinterpret_cast<jlong*>($2)'),
  )
  const isCopied = (type: Type): boolean =>
    isArrayOf('uint64')(type) || ((type.kind === 'array' || type.kind === 'optional') && isCopied(type.inner))
  if (convertedInKotlin(model).some(({ type }) => isCopied(type)))
    output.replace(KOTLIN_FILES, COPY_OF_ULONGS, '$1')
}

const COPY = /Array\((\w+(?:\[i\])*)\.size\) \{ i ->/g
const ELEMENT = /\b(\w+)((?:\[i\])+)/g

/** Whether nitrogen's Kotlin copies an array element by element, once `UInt64[]` is mended. */
function isCopiedByIndex(type: Type): boolean {
  const holdsBridged = (one: Type): boolean =>
    isBridged(one) || (one.kind !== 'promise' && 'inner' in one && holdsBridged(one.inner))
  return type.kind === 'array' && type.inner.kind !== 'uint64' && holdsBridged(type.inner)
}

function nestsCopies(type: Type): boolean {
  if (type.kind !== 'array' && type.kind !== 'optional') return false
  return (type.kind === 'array' && isCopiedByIndex(type.inner)) || nestsCopies(type.inner)
}

/** The index of each copy is `i`, which hides an outer one and gives the wrong elements. */
export const distinctIndices: Patch = (output, model) => {
  const isHidden = convertedInKotlin(model).some(
    ({ name, type }) => nestsCopies(type) || (name === 'i' && isCopiedByIndex(type)),
  )
  if (!isHidden) return
  const depthOf = (text: string): number => text.split('[i]').length - 1
  const numbered = (indices: string): string =>
    Array.from({ length: depthOf(indices) }, (_, depth) => `[__i${depth}]`).join('')
  output.edit(KOTLIN_FILES, (text) =>
    text
      .replace(COPY, (_, array: string) => `Array(${array}.size) { __i${depthOf(array)} ->`)
      .replace(ELEMENT, (_, array: string, indices: string) => array + numbered(indices)),
  )
}
