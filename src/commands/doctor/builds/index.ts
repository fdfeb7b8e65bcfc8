// Reads all that an app's build starts from, once, for the checks to share.
import path from 'node:path'
import { buildFileOf } from '../../../authored/wiring.js'
import { diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { emitAndroidWiring } from '../../../emit/wiring/index.js'
import { targetsPlatform } from '../../../model/queries.js'
import type { Project } from '../project.js'
import { readAutolinkingConfig, type AutolinkingConfig } from './autolinking-config.js'
import { failure, type Build, type Reading } from './build.js'
import { readCmake, type CmakeBuild } from './cmake.js'
import { readGradle, type GradleBuild } from './gradle.js'
import { includesOf, type Include } from './includes.js'
import { readJavaScript } from './javascript.js'
import { readPodspec, type Pod } from './podspec.js'

/** A build is absent if no spec is for its platform, or if its file could not be read to the end. */
export interface ProjectWithBuilds extends Project {
  autolinking: AutolinkingConfig
  hasAndroid: boolean
  pod?: Pod
  gradle?: GradleBuild
  cmake?: CmakeBuild
  builds: (Build & { includes: Include[] })[]
  readings: Reading[]
}

/** Reports a whole file of the Android project as missing, with the text that a new package has. */
export function missingFile({ root, pkg }: Project, ending: string, message: string): Diagnostic[] {
  const files = emitAndroidWiring(pkg).filter((file) => file.path.endsWith(ending))
  return files.map((file) =>
    diagnostic(
      'missing-wiring',
      path.join(root, file.path),
      message,
      `Create it with:\n${file.contents.trimEnd()}`,
    ),
  )
}

function readAndroid(
  project: Project,
  config: AutolinkingConfig,
): Pick<ProjectWithBuilds, 'readings' | 'hasAndroid' | 'gradle' | 'cmake'> {
  const { root, model } = project
  if (!targetsPlatform(model, 'android')) return { hasAndroid: false, readings: [] }
  const folder = config.setting('android', 'sourceDir')?.value ?? 'android'
  if (path.resolve(root, folder) !== path.join(root, 'android'))
    return {
      hasAndroid: false,
      readings: [failure({ notChecked: `the Android project, which is in \`${folder}\`` })],
    }
  const file = buildFileOf(root, 'gradle')
  if (file === undefined)
    return {
      hasAndroid: false,
      readings: [failure(...missingFile(project, 'build.gradle', 'The package has no Gradle file'))],
    }
  const gradle = readGradle(project, file)
  const cmake = gradle.cmakeFile && readCmake(project, gradle.cmakeFile, gradle.cmakeVariables)
  return {
    hasAndroid: true,
    gradle: gradle.build,
    cmake: cmake?.build,
    readings: [
      gradle,
      cmake ?? failure(...missingFile(project, 'CMakeLists.txt', 'The package has no CMake file')),
    ],
  }
}

export function withBuilds(project: Project): ProjectWithBuilds {
  const autolinking = readAutolinkingConfig(project)
  const ios = targetsPlatform(project.model, 'ios') ? readPodspec(project) : undefined
  const android = readAndroid(project, autolinking)
  const builds = [ios?.build, android.gradle, android.cmake].filter((build) => build !== undefined)
  return {
    ...project,
    ...android,
    autolinking,
    pod: ios?.build,
    builds: builds.map((build) => ({ ...build, includes: includesOf(project, build) })),
    readings: [autolinking, readJavaScript(project), ...(ios ? [ios] : []), ...android.readings],
  }
}
