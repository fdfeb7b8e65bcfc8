// Codes are public: CI scripts match on them, so one is never renamed or given another meaning.

export type Severity = 'error' | 'warning'

interface CatalogueEntry {
  severity: Severity
  /** One sentence for `docs/diagnostics.md`: when the code is reported. */
  summary: string
}

const error = (summary: string): CatalogueEntry => ({ severity: 'error', summary })
const warning = (summary: string): CatalogueEntry => ({ severity: 'warning', summary })

/** Found while reading the specs. */
const SPEC_CODES = {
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

/** Found by looking at the model, for the languages that each plugin targets. */
const RULE_CODES = {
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

/** Found by `generate`. */
const GENERATE_CODES = {
  'invalid-config': error('`package.json` or `nitro.json` cannot be read, or holds a wrong value.'),
  'unloadable-library': warning(
    'The header of a prebuilt library shows that a phone cannot link or load it. An error in `doctor`.',
  ),
  'nitrogen-failed': error('Nitrogen stopped with an error.'),
  'edited-generated-file': error('A generated file was edited by hand.'),
  'file-in-the-way': error("An author's file is where a generated one belongs."),
  'stale-generated-file': error('With `--check` or `doctor`: a generated file is out of date.'),
  'missing-generated-file': error(
    'With `--check` or `doctor`: a generated file or the lock file is missing.',
  ),
  'extra-generated-file': error('With `--check`: a generated folder holds a file that no spec needs.'),
  'outdated-wiring': warning(
    'A build file does not include the generated wiring, and lacks something. An error in `doctor`.',
  ),
  'reordered-fields': warning(
    "A struct's fields have a new order, and Kotlin or C++ takes them by position.",
  ),
  'outdated-example': warning(
    'A change of the specs has left the example app with a type error, or with its shapes misplaced.',
  ),
  'outdated-readme': warning("The README's reference was edited by hand, and has not followed the specs."),
  'stray-file': warning("An author's file is in a generated folder."),
  'replaced-unlisted-files': warning(
    'Generated files were replaced without a lock file to vouch for them, and copies were kept.',
  ),
  'missing-class': warning('No native class implements an object. An error in `doctor`.'),
  'missing-member': warning('A native class lacks a member of the spec. An error in `doctor`.'),
  'outdated-member': warning("A native member's signature is not the spec's. An error in `doctor`."),
  'renamed-member': warning('A native member looks like the old name of one that its class lacks.'),
  'orphaned-class': warning(
    'A native class implements an object that no spec has in its language. An error in `doctor`.',
  ),
  'merge-conflict': warning('A file holds the markers of a merge conflict. An error in `doctor`.'),
}

/** Found by `doctor`. */
export const DOCTOR_CODES = {
  'missing-wiring': error(
    'The podspec, Gradle, CMake, the JNI entry or the ReactPackage lacks something that the build needs.',
  ),
  'name-mismatch': error('A name in the podspec, Gradle or CMake is not the one in `nitro.json`.'),
  'fragile-wiring': warning('The wiring fails in some apps, such as those on Android Gradle Plugin 9.'),
  'missing-dependency': error('A package that the specs use is not in `package.json`, or not linked.'),
  'version-mismatch': error(
    'Versions do not fit each other or the generated code, or Nitro is too old to be safe.',
  ),
  'unsafe-class': error('A native class has the members of its spec, and yet cannot be created.'),
  'not-autolinked': error('Autolinking skips a platform, or JS creates an object that is not registered.'),
  'missing-path': error('A build file or `package.json` names a file that is not there.'),
  'unbuilt-source': error('No build takes a source file. A warning if nothing is seen to use it.'),
  'misplaced-source': error("A build takes a file that includes the other platform's header."),
  'broken-build-file': error('Ruby, Gradle, CMake or Node would stop at this line of a build file.'),
  'overwritten-setting': error('A build file replaces a setting that the generated code needs.'),
  'unpublished-file': error('A build uses a file that `npm pack` leaves out.'),
  'ignored-file': warning('A build uses a file that Git ignores.'),
  'desktop-only': error('The desktop build gets a library or a source that a phone does not.'),
  'misplaced-dependency': error('A package that the app must own is under `dependencies`.'),
  'second-copy': error(
    'The package resolves React, React Native or a native peer to another copy than its app does.',
  ),
  'unimplemented-member': warning('A member is still the stub that the tool wrote.'),
  'unused-member': warning('A Swift member is not in the spec, and nothing calls it.'),
}

/** Found by `build`. */
const BUILD_CODES = {
  'compile-error': error('A compiler or the linker refused the native code.'),
  'load-error': error('A class compiled, and then could not be loaded or created.'),
  'not-built': error('Code was not built, for want of a tool or of an SDK that only a phone has.'),
}

export const CATALOGUE = { ...SPEC_CODES, ...RULE_CODES, ...GENERATE_CODES, ...DOCTOR_CODES, ...BUILD_CODES }

export type DiagnosticCode = keyof typeof CATALOGUE
