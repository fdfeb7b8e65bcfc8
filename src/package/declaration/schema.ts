// The shape of the `frame-plugin` key. Each message completes "Make it …".
import * as z from 'zod/mini'

const matching = (pattern: RegExp, what: string): z.ZodMiniString<string> =>
  z.string(what).check(z.regex(pattern, what))
const listOf = <T>(item: z.ZodMiniType<T>): z.ZodMiniDefault<z.ZodMiniArray<z.ZodMiniType<T>>> =>
  z._default(z.array(item, 'a list'), [])

export const COORDINATES = /^[\w.-]+:[\w.-]+:[\w.+,()[\]-]+(:[\w.-]+)?(@\w+)?$/
export const POD_NAME = /^[\w+-][\w+.-]*(\/[\w+.-]+)*$/
export const POD_VERSION = /^((~>|[<>!]?=|[<>]) *)?\d[\w.+-]*$/
export const FRAMEWORK = /^\w+$/

const PATH = matching(/./, 'a path in the package')
const MAVEN_LIBRARY = matching(COORDINATES, 'Maven coordinates, such as "com.google.zxing:core:3.5.4"')
const AAR = matching(
  /^[\w.-]+:[\w.-]+:[\w.+,()[\]-]+(:[\w.-]+)?(@aar)?$/,
  'the Maven coordinates of an AAR, such as "org.opencv:opencv:4.12.0"',
)
const POD_VERSION_TEXT = 'a version such as "8.0.0" or "~> 8.0", a list of such, or "*"'
const SDK_LEVEL = 'an API level such as 26'

const IOS = z.strictObject(
  {
    minVersion: z.optional(matching(/^\d+(\.\d+){0,2}$/, 'a version in quotes, such as "15.5"')),
    frameworks: listOf(matching(FRAMEWORK, 'the name of one of Apple\'s frameworks, such as "Vision"')),
    pods: z._default(
      z.record(
        z.string(),
        z.union(
          [
            z.literal(['*', '']),
            matching(POD_VERSION, POD_VERSION_TEXT),
            z.array(matching(POD_VERSION, POD_VERSION_TEXT)),
          ],
          POD_VERSION_TEXT,
        ),
        'an object of pods and their versions',
      ),
      {},
    ),
    libraries: listOf(PATH),
  },
  'an object',
)

export const ANDROID = z.strictObject(
  {
    minSdk: z.optional(z.int(SDK_LEVEL).check(z.minimum(21, SDK_LEVEL), z.maximum(99, SDK_LEVEL))),
    dependencies: listOf(MAVEN_LIBRARY),
    cppDependencies: listOf(AAR),
    keepRules: listOf(PATH),
    repositories: listOf(
      matching(/^(https:\/\/[^\s@]+|[^:]+)$/, 'an https URL without credentials, or a folder of the package'),
    ),
    libraries: listOf(PATH),
  },
  'an object',
)

// Xcode and CMake would read these three as their own syntax, however they were escaped.
const DEFINE = matching(
  /^[A-Za-z_]\w*(=[^$#;\p{Cc}]*)?$/u,
  '"NAME" or "NAME=value", with no `$`, `#` or `;`: define such a macro in a header',
)

const CPP = z.strictObject(
  { sources: listOf(PATH), includes: listOf(PATH), defines: listOf(DEFINE) },
  'an object',
)

const TEXTS = listOf(z.string('a string'))
const DESKTOP = z.strictObject(
  {
    packages: listOf(matching(/^\w[\w.+-]*$/, 'a name that `pkg-config` knows, such as "opencv4"')),
    dependencies: listOf(MAVEN_LIBRARY),
    sources: TEXTS,
    includes: TEXTS,
    libraries: TEXTS,
    flags: TEXTS,
  },
  'an object',
)

export const DECLARATION = z.strictObject(
  {
    ios: z.prefault(IOS, {}),
    android: z.prefault(ANDROID, {}),
    cpp: z.prefault(CPP, {}),
    assets: listOf(PATH),
    optimizeDebug: z._default(z.boolean('true or false'), true),
    desktop: z.prefault(DESKTOP, {}),
  },
  'an object',
)

export type Written = z.output<typeof DECLARATION>

const SECTIONS = { '': DECLARATION, ios: IOS, android: ANDROID, cpp: CPP, desktop: DESKTOP }

export const keysOf = (section = ''): string[] =>
  Object.keys(SECTIONS[section as keyof typeof SECTIONS].shape)
