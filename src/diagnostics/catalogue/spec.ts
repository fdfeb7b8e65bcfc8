import { error, warning } from './entry.js'

/** Found while reading the specs. */
export const SPEC_CODES = {
  typescript: error('TypeScript itself reports an error in a spec, or in a type that it imports.'),
  'missing-file': error('A spec, or a file that it imports, is not there.'),
  'missing-package': error('A spec imports types from a package that is not installed.'),
  'unknown-type': error('A type name is neither declared nor imported.'),
  'no-plugin': error(
    'A spec declares no plugin, HybridObject or view, and shares no types with one that does.',
  ),
  'invalid-plugin-config': error(
    'The settings in `FramePlugin<{ … }>` have an unknown key or a wrong value.',
  ),
  'invalid-default': error("A `@default` is not a literal of the option's type."),
  'unused-default': warning('A `@default` is on a required or a nested option, where it is never applied.'),
  'unsupported-type': error('Nitro cannot pass the type, or not in one of the targeted languages.'),
  'untyped-value': error('A type is `any`, `unknown`, `object` or `never`.'),
  'recursive-type': error('A struct or a union contains itself.'),
  'empty-struct': error('An object type has no fields.'),
  'invalid-enum': error(
    'An enum is empty, mixes strings and numbers, repeats a number, or has one that is no 32-bit integer.',
  ),
  'dropped-null': warning('A union of strings includes `null`, which Nitro leaves out of the native type.'),
  overload: error('A method or a callback has several signatures.'),
  'rest-parameter': error('A method or a callback takes `...rest`.'),
  'generic-member': error('A method or a callback has type parameters.'),
  'invalid-name': error('A name or a literal is missing, or has characters that native code cannot take.'),
  'limit-exceeded': error('A spec is past one of the [limits](specs.md#limits).'),
}
