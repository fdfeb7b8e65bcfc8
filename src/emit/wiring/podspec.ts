import {
  assetBundleName,
  HEADER_EXTENSIONS,
  isCoreMl,
  isSystemLibrary,
  SOURCE_EXTENSIONS,
  type Declaration,
  type Wiring,
} from '../../model/declaration.js'
import { cppClassesNotOn } from '../../model/queries.js'
import type { Model, Package } from '../../model/types.js'
import { quotedList, singleQuoted } from '../escape.js'
import { render } from '../render.js'
import { podLine, REACT_PODS } from './links.js'

const braces = (words: string[]): string => `{${words.join(',')}}`
const CPP_FILES = [...HEADER_EXTENSIONS, ...SOURCE_EXTENSIONS]

const OWN_HEADER_FOLDERS = ['nitrogen/generated/shared/**', 'nitrogen/generated/ios/**', 'cpp/**', 'ios/**']

const inPod = (folder: string): string => `"$(PODS_TARGET_SRCROOT)/${folder}"`

/** One word of a list in an xcconfig file, where `//` would start a comment. */
const xcodeWord = (text: string): string => text.replace(/["'\\ ]/g, '\\$&').replace(/\/(?=\/)/g, '/$()')

function settingsOf({ cpp, assets, optimizeDebug }: Declaration): string[] {
  const setting = (name: string, value: string): string => `'${name}' => ${singleQuoted(value)},`
  const list = (name: string, words: string[]): string[] =>
    words.length > 0 ? [setting(name, ['$(inherited)', ...words].join(' '))] : []
  const optimisation = [
    '# Unoptimised pixel code cannot keep up with a camera. `"optimizeDebug": false` turns this off.',
    setting('SWIFT_OPTIMIZATION_LEVEL', '-O'),
    setting('SWIFT_COMPILATION_MODE', 'wholemodule'),
    setting('GCC_OPTIMIZATION_LEVEL', '2'),
    setting('GCC_GENERATE_DEBUGGING_SYMBOLS', 'YES'),
  ]
  const unchangedAssets = [
    '# An asset keeps its bytes.',
    setting('COMPRESS_PNG_FILES', 'NO'),
    setting('STRIP_PNG_TEXT', 'NO'),
  ]
  const withoutHeaderMap = [
    "# Xcode's map of all pods' headers comes first and ignores case, so a vendored \"config.h\" would get Yoga's Config.h.",
    setting('USE_HEADERMAP', 'NO'),
    ...list('USER_HEADER_SEARCH_PATHS', [...cpp.includes, ...OWN_HEADER_FOLDERS].map(inPod)),
  ]
  const uncodedModels = [
    '# A bundle of resources can hold no class for a Core ML model.',
    setting('COREML_CODEGEN_LANGUAGE', 'None'),
  ]
  return [
    ...list('HEADER_SEARCH_PATHS', ['cpp', ...cpp.includes].map(inPod)),
    ...(cpp.includes.length + cpp.sources.length > 0 ? withoutHeaderMap : []),
    ...list('GCC_PREPROCESSOR_DEFINITIONS', cpp.defines.map(xcodeWord)),
    ...(optimizeDebug ? optimisation : []),
    ...(assets.length > 0 ? unchangedAssets : []),
    ...(assets.some(isCoreMl) ? uncodedModels : []),
  ]
}

function listsOf({ ios, cpp }: Declaration, androidOnly: string[]): Record<string, string[]> {
  return {
    source_files: [
      `ios/**/*.${braces(['swift', 'm', 'mm', ...CPP_FILES])}`,
      `cpp/**/*.${braces(CPP_FILES)}`,
      ...cpp.sources,
    ],
    exclude_files: androidOnly.map((name) => `cpp/**/${name}.${braces(SOURCE_EXTENSIONS)}`),
    // Swift imports every public header, and has no use for these. Private ones would be copied to one folder.
    project_header_files: [`cpp/**/*.${braces(HEADER_EXTENSIONS)}`],
    frameworks: [...new Set(['AVFoundation', ...ios.frameworks])],
    libraries: ios.libraries.filter(isSystemLibrary),
    vendored_frameworks: ios.libraries.filter(
      (library) => library.endsWith('framework') && !isSystemLibrary(library),
    ),
    vendored_libraries: ios.libraries.filter((library) => library.endsWith('.a')),
  }
}

export function podspecWiring(model: Model, pkg: Package, { declaration, modules }: Wiring): string {
  const lists = Object.entries(listsOf(declaration, cppClassesNotOn('ios', model, pkg)))
  const ours = [...modules.map(({ iosModuleName }) => iosModuleName), ...REACT_PODS]
  const pods = { ...Object.fromEntries(ours.map((name) => [name, []])), ...declaration.ios.pods }
  return render('wiring/generated/wiring.rb', {
    module: pkg.iosModuleName,
    minVersion: declaration.ios.minVersion ?? '',
    lists: lists.flatMap(([name, items]) => (items.length > 0 ? { name, value: quotedList(items, 4) } : [])),
    hasPods: Object.keys(declaration.ios.pods).length > 0,
    bundle: assetBundleName(pkg),
    assets: declaration.assets.length > 0 && quotedList(declaration.assets, 4),
    settings: settingsOf(declaration),
    pods: Object.entries(pods).map(([name, versions]) => podLine(name, ...versions).replace(/^s/, 'spec')),
  })
}
