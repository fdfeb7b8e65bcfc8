// The helpers that turn pixels into `PicturePoint` and `PictureRect`, and back.
import { nativeNameOf } from '../../model/native-names.js'
import { exactPictureStruct, pictureHeader, pictureStructsOf } from '../../model/picture.js'
import { reachableTypes, typesUsedBy, objectsIn } from '../../model/queries.js'
import type { Language, Model, Package, PictureType } from '../../model/types.js'
import { isAuthorType } from './helpers.js'

interface NativeStruct {
  name: string
  /** Nitrogen's header. Without one, nitrogen does not give this language the struct, and the helper declares it. */
  header: string | false
}

export interface PictureView {
  point: NativeStruct
  rect: NativeStruct
}

/** False where no spec uses the types, so that an author's own of the same name stay free. */
export function pictureViewOf({ objects }: Model, language: Language, pkg: Package): PictureView | false {
  if (pictureStructsOf(objects).length === 0) return false
  // All structs are C++ first.
  const inLanguage = language === 'c++' ? objects : objectsIn(language, objects)
  const taken = new Set(reachableTypes(objects.flatMap(typesUsedBy)).map(nativeNameOf))
  const structOf = (type: PictureType): NativeStruct => {
    const struct = exactPictureStruct(objects, type)
    if (struct && exactPictureStruct(inLanguage, type))
      return { name: struct.name, header: pictureHeader(struct.name, pkg.iosModuleName) }
    const name = struct?.name ?? type
    const isTaken = (!struct && taken.has(type)) || isAuthorType(name, language, pkg)
    return { name: isTaken ? `${pkg.iosModuleName}${type}` : name, header: false }
  }
  return { point: structOf('PicturePoint'), rect: structOf('PictureRect') }
}
