// The lines that link another native module. `doctor` prints the same ones.
import type { NativeModule } from '../../model/types.js'
import { CAMERAX_VERSION } from '../../model/versions.js'
import { singleQuoted } from '../escape.js'

/** The name that autolinking gives a package's Gradle project, and prefab its CMake package. */
export const gradleProject = (packageName: string): string => packageName.replace(/^@([\w-.]+)\//, '$1_')

export const podLine = (...nameAndVersions: string[]): string =>
  `s.dependency ${nameAndVersions.map(singleQuoted).join(', ')}`
export const mavenLine = (coordinates: string): string => `implementation ${singleQuoted(coordinates)}`
export const projectLine = (packageName: string): string =>
  `implementation project(${singleQuoted(`:${gradleProject(packageName)}`)})`

export function cmakeLines({ packageName, androidCxxLibName }: NativeModule): {
  find: string
  target: string
} {
  const name = gradleProject(packageName)
  return { find: `find_package(${name} REQUIRED)`, target: `${name}::${androidCxxLibName}` }
}

/** Where Gradle unpacks the AARs for CMake, from `android/`. */
export const AAR_FOLDER = 'build/generated/frame-plugin-aars'

export const REACT_PODS = ['React-jsi', 'React-callinvoker']
export const CAMERAX = `androidx.camera:camera-core:${CAMERAX_VERSION}`

/** What React Native, fbjni and Nitro ship, and a library that links them must not package again. */
export const SHARED_LIBRARIES = ['c++_shared', 'fbjni', 'jsi', 'reactnative', 'NitroModules']
