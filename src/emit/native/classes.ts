// The author's class for an object, and our factory for it.
import { freeName } from '../../model/free-name.js'
import { specClassName } from '../../model/native-names.js'
import { factoryOf } from '../../model/queries.js'
import { methodSignature } from '../../model/signatures.js'
import type { HybridObject, Language, Model, Package } from '../../model/types.js'
import { authorFile, type OutputFile } from '../file.js'
import { render } from '../render.js'
import { helperFile, nativeTemplate, packageView } from './helpers.js'
import { memberStubs } from './members.js'
import { classNameIn, classPath, cppHelperHeader } from './paths.js'

const OWN_IMPORTS = {
  swift: { always: ['import NitroModules'], view: ['import UIKit'] },
  kotlin: {
    always: ['import androidx.annotation.Keep', 'import com.facebook.proguard.annotations.DoNotStrip'],
    view: ['import android.view.View', 'import com.facebook.react.uimanager.ThemedReactContext'],
  },
  'c++': { always: [], view: [] },
}

/** What every template of a class may use, a template's too. */
export function classView(object: HybridObject, language: Language, pkg: Package): Record<string, unknown> {
  return {
    name: object.name,
    doc: object.doc ?? '',
    className: classNameIn(object, language, pkg),
    specClass: specClassName(object.name),
    optionsType: object.options?.type.name ?? '',
    isAsync: object.create === 'async',
    isView: object.role === 'view',
    ...packageView(pkg),
    helperHeader: cppHelperHeader(pkg),
  }
}

/** One file for Swift and Kotlin, and a header and a source for C++. `template` has no extension. */
export function renderClass(template: string, path: string, view: object): OutputFile[] {
  const extensions = path.endsWith('.hpp') ? ['hpp', 'cpp'] : [path.slice(path.lastIndexOf('.') + 1)]
  return extensions.map((one) => authorFile(path.replace(/\w+$/, one), render(`${template}.${one}`, view)))
}

export function emitClass(
  object: HybridObject,
  language: Language,
  model: Model,
  pkg: Package,
): OutputFile[] {
  const stubs = memberStubs(object, language, model, pkg)
  const own = OWN_IMPORTS[language]
  const imports = [
    ...own.always,
    ...(object.role === 'view' ? own.view : []),
    ...stubs.flatMap((stub) => stub.imports),
  ]
  // In C++ the field ends in an underscore.
  const takenFields = stubs.map(({ member }) => member.name.replace(/_$/, ''))
  const view = {
    ...classView(object, language, pkg),
    imports: [...new Set(imports)].sort(),
    optionsField: freeName('options', takenFields),
    members: stubs.map(({ code }) => code).join('\n\n'),
    fields: stubs.flatMap(({ field }) => field ?? []),
    hasState: object.options !== undefined || stubs.some(({ field }) => field),
    definitions: stubs.flatMap(({ definition }) => definition ?? []),
  }
  const files = renderClass(nativeTemplate('Class', language), classPath(object, language, pkg), view)
  // An optional section may leave a blank line at either end of the class.
  return files.map(({ path, contents }) =>
    authorFile(path, contents.replace(/\{\n\n(?= )/g, '{\n').replace(/\n\n(?=\};?\n)/g, '\n')),
  )
}

export function emitFactory(object: HybridObject, language: Language, pkg: Package): OutputFile[] {
  const factory = factoryOf(object)
  const [method] = factory?.methods ?? []
  if (factory === undefined || method === undefined) return []
  const factoryClass = classNameIn(factory, language, pkg)
  const view = {
    ...classView(object, language, pkg),
    factoryClass,
    factorySpec: specClassName(factory.name),
    signature: methodSignature(method, language),
  }
  return [helperFile('Factory', factoryClass, language, pkg, view)]
}
