import { methodSignature, propertySignatures } from '../../src/model/signatures.js'
import { analyzeText, modelOf } from './model.js'

/** One line, so that the text after it starts on line 2. */
export const IMPORTS = [
  "import type { FramePlugin } from 'create-frame-plugin'",
  "import type { AnyHybridObject, AnyMap, CustomType, HybridObject, HybridView, Int64, Sync, UInt64 } from 'react-native-nitro-modules'",
  "import type { Depth, Frame } from 'react-native-vision-camera'",
].join('; ')

export const CPP = "{ ios: 'c++'; android: 'c++' }"

export function plugin(members: string, declarations = '', config = '{}') {
  return `${IMPORTS}\n${declarations}\nexport interface Probe extends FramePlugin<${config}> {\n${members}\n}\n`
}

export const codesOf = (spec) => analyzeText(spec).diagnostics.map(({ code }) => code)

/** The native signatures of the first object's members. */
export function signaturesOf(spec, language) {
  const [{ properties, methods }] = modelOf(spec).objects
  return [
    ...properties.flatMap((property) => propertySignatures(property, language)),
    ...methods.map((method) => methodSignature(method, language)),
  ]
}

/** Each struct as its fields' names and each enum as its values, by name. */
export function typesOf(spec) {
  return Object.fromEntries(
    modelOf(spec).types.map((type) => [
      type.name,
      type.kind === 'struct' ? type.fields.map(({ name }) => name) : type.cases.map(({ value }) => value),
    ]),
  )
}
