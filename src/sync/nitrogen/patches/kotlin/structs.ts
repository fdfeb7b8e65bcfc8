import { capitalize, mangle } from '../../../../model/native-names.js'
import { withoutOptional } from '../../../../model/queries.js'
import { spellType } from '../../../../model/type-table.js'
import type { Field, StructType } from '../../../../model/types.js'
import type { Patch } from '../patch.js'
import { isBridged, toBridged } from './bridged.js'
import { layersOf, typesOfKind } from './conversions.js'
import { jniFileOf, kotlinFileOf } from './files.js'

const FIELD_ID = /auto \w+( = clazz->getField<.*>\("(\w+)"\);\n.*this->getFieldValue\()\w+/g

/** The C++ keeps the ID of `name` in `fieldName`, which may be another field's name or ID too. */
export const fieldIds: Patch = (output, model) => {
  for (const struct of typesOfKind(model, 'struct')) {
    const names = struct.fields.map(({ name }) => mangle(name))
    const variables = [...names, ...names.map((name) => `field${capitalize(name)}`)]
    if (new Set(variables).size < variables.length)
      output.replace(jniFileOf(struct.name), FIELD_ID, 'auto __field_$2$1__field_$2')
  }
}

const SECOND_CONSTRUCTOR = / {2}\/\*\*\n.* from Kotlin\n {3}\*\/\n {2}constructor\(.*\n.*\n\n/

function getsSecondConstructor({ type }: Field): boolean {
  const layers = layersOf(type)
  return layers.every(({ kind }) => kind !== 'promise') && layers.some(isBridged)
}

const isBridgedArray = ({ type }: Field): boolean => isBridged(type) && withoutOptional(type).kind === 'array'

/** On the JVM a required `ULong` is a `Long`. */
const looksTheSame = ({ type }: Field): boolean => !isBridged(type) || type.kind === 'uint64'

function secondConstructor({ name, fields }: StructType): string {
  if (!fields.some(({ type }) => isBridged(type))) return ''
  const parameters = fields.map((field) => `${mangle(field.name)}: ${spellType(field.type, 'kotlin')}`)
  if (fields.every(looksTheSame)) parameters.push('@Suppress("UNUSED_PARAMETER") __unsigned: Unit = Unit')
  return `  /**
   * Create a new instance of ${name} from Kotlin
   */
  constructor(${parameters.join(', ')}):
         this(${fields.map((field) => toBridged(field.type, mangle(field.name))).join(', ')})

`
}

/** The constructor that takes `ULong`s and lambdas cannot be told from the primary one, or calls itself. */
export const structConstructors: Patch = (output, model) => {
  for (const struct of typesOfKind(model, 'struct')) {
    const { name, fields } = struct
    if (fields.some(getsSecondConstructor) && (fields.every(looksTheSame) || fields.some(isBridgedArray)))
      output.replace(kotlinFileOf(name), SECOND_CONSTRUCTOR, secondConstructor(struct))
  }
}
