// The helpers that turn pixels into `PicturePoint` and `PictureRect`, and back.
import { nativeNameOf } from '../../model/native-names.js'
import { pictureHeader, pictureStructsOf } from '../../model/picture.js'
import { objectsIn, typesIn } from '../../model/queries.js'
import type { HybridObject, Language, Model, Package, PictureType, StructType } from '../../model/types.js'
import { isAuthorType } from './helpers.js'

interface NativeStruct {
  name: string
  /** Nitrogen's header. Without one, nitrogen does not give this language the struct, and the helper declares it. */
  header: string | false
}

type PictureView = Record<'point' | 'rect', NativeStruct>

/** Nitrogen's struct for one of the tool's own types, if these objects use it. */
const exactStruct = (objects: HybridObject[], wanted: PictureType): StructType | undefined =>
  pictureStructsOf(objects).find(({ picture }) => picture?.isExact && picture.type === wanted)

/** False where no spec uses the types, so that an author's own of the same name stay free. */
export function pictureViewOf({ objects }: Model, language: Language, pkg: Package): PictureView | false {
  if (pictureStructsOf(objects).length === 0) return false
  // All structs are C++ first.
  const inLanguage = language === 'c++' ? objects : objectsIn(language, objects)
  const taken = new Set(typesIn(objects).map(nativeNameOf))
  const structOf = (type: PictureType): NativeStruct => {
    const struct = exactStruct(objects, type)
    if (struct && exactStruct(inLanguage, type))
      return { name: struct.name, header: pictureHeader(struct.name, pkg.iosModuleName) }
    const name = struct?.name ?? type
    const isTaken = (!struct && taken.has(type)) || isAuthorType(name, language, pkg)
    return { name: isTaken ? `${pkg.iosModuleName}${type}` : name, header: false }
  }
  return { point: structOf('PicturePoint'), rect: structOf('PictureRect') }
}
