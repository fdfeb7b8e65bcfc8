// The tool's three build files, and the line by which each of the author's includes one.

export const WIRING_FILES = {
  podspec: 'ios/generated/wiring.rb',
  gradle: 'android/generated/wiring.gradle',
  cmake: 'android/generated/wiring.cmake',
} as const

export type BuildFileKind = keyof typeof WIRING_FILES
export const BUILD_FILE_KINDS = Object.keys(WIRING_FILES) as BuildFileKind[]
export const platformOf = (kind: BuildFileKind): 'ios' | 'android' => (kind === 'podspec' ? 'ios' : 'android')

export const podspecInclude = (spec = 's'): string =>
  `load(File.join(__dir__, '${WIRING_FILES.podspec}')) && add_frame_plugin(${spec})`
export const GRADLE_INCLUDE = "apply from: 'generated/wiring.gradle'"
export const KOTLIN_GRADLE_INCLUDE = 'apply(from = "generated/wiring.gradle")'
export const CMAKE_INCLUDE = 'include(generated/wiring.cmake)'

export const INCLUDE_LINES: Record<BuildFileKind, string> = {
  podspec: podspecInclude(),
  gradle: GRADLE_INCLUDE,
  cmake: CMAKE_INCLUDE,
}

/** What any way of writing that line holds. */
export const includeMark = (kind: BuildFileKind): string => WIRING_FILES[kind].replace(/^\w+\//, '')
