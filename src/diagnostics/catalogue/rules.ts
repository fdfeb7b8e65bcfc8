import { error, warning } from './entry.js'

/** Found by looking at the model, for the languages that each plugin targets. */
export const RULE_CODES = {
  'reserved-name': error('A name is a keyword, a macro or a built-in name in a targeted language.'),
  'name-clash': error('Two names become one in native code, or a name is generated or registered already.'),
  'ambiguous-variant': error(
    'A member of a union can never be received, because an earlier one fits all its values.',
  ),
  'mistaken-variant': warning(
    'Nitro takes a record, a Date, an Error or a Promise for an earlier member of a union.',
  ),
  'nested-promise': warning('A Promise from JS may resolve to a Promise, which JS never hands over as one.'),
  'platform-mismatch': error('An object uses or extends one that does not exist in its language.'),
  'invalid-inheritance': error(
    'A Swift or Kotlin object has more than one native ancestor, or redeclares an inherited member.',
  ),
  'optional-struct-parameter': warning(
    'An optional struct with many optional fields can arrive corrupt in iOS release builds.',
  ),
  'aborting-callback': warning('A `Sync` callback has a result for which Swift must abort if it throws.'),
  'external-base': warning(
    "A Swift object extends another package's HybridObject, which is known to fail in Xcode.",
  ),
  'objects-per-frame': warning('A method that takes a frame returns HybridObjects in an array.'),
  'retained-frame': warning('A property holds a Frame or a Depth, which stalls the camera.'),
  'callback-property': warning(
    'A property is a function that takes a frame, where a method was likely meant.',
  ),
  'shared-header-name': warning(
    "A type has the name of one of VisionCamera's, which can break static frameworks.",
  ),
  'slow-generation': warning('Shared types are nested so often that nitrogen will be very slow.'),
}
