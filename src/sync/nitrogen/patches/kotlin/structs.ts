import { capitalize, mangle } from '../../../../model/native-names.js'
import { withoutOptional } from '../../../../model/queries.js'
import { spellType } from '../../../../model/type-table.js'
import type { Field, Model, StructType, Type } from '../../../../model/types.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { isBridged, toBridged } from './bridged.js'
import { layersOf, typesOfKind } from './conversions.js'
import { jniFileOf, kotlinFileOf } from './files.js'

const FIELD_ID = /auto \w+( = clazz->getField<.*>\("(\w+)"\);\n.*this->getFieldValue\()\w+/g

function withClashingIds(model: Model): StructType[] {
  return typesOfKind(model, 'struct').filter(({ fields }) => {
    const names = fields.map(({ name }) => mangle(name))
    return new Set([...names, ...names.map((name) => `field${capitalize(name)}`)]).size < 2 * names.length
  })
}

/** The C++ keeps the ID of `name` in `fieldName`, which may be another field's name or ID too. */
export const FIELD_IDS: Patch = {
  name: 'kotlin-field-ids',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => withClashingIds(model).length > 0,
  apply(output, model) {
    for (const { name } of withClashingIds(model))
      output.edit(jniFileOf(name), (text) => text.replace(FIELD_ID, 'auto __field_$2$1__field_$2'))
  },
}

const SECOND_CONSTRUCTOR = / {2}\/\*\*\n.* from Kotlin\n {3}\*\/\n {2}constructor\(.*\n.*\n\n/

function getsSecondConstructor(type: Type): boolean {
  const layers = layersOf(type)
  return layers.every(({ kind }) => kind !== 'promise') && layers.some(isBridged)
}

const isBridgedArray = ({ type }: Field): boolean => isBridged(type) && withoutOptional(type).kind === 'array'

/** On the JVM a required `ULong` is a `Long`. */
const looksTheSame = ({ type }: Field): boolean => !isBridged(type) || type.kind === 'uint64'

function withBrokenConstructor(model: Model): StructType[] {
  return typesOfKind(model, 'struct').filter(
    ({ fields }) =>
      fields.some(({ type }) => getsSecondConstructor(type)) &&
      (fields.every(looksTheSame) || fields.some(isBridgedArray)),
  )
}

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
export const STRUCT_CONSTRUCTORS: Patch = {
  name: 'kotlin-struct-constructors',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => withBrokenConstructor(model).length > 0,
  apply(output, model) {
    for (const struct of withBrokenConstructor(model))
      output.edit(kotlinFileOf(struct.name), (text) =>
        text.replace(SECOND_CONSTRUCTOR, () => secondConstructor(struct)),
      )
  },
}
