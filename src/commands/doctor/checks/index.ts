// Every check of `doctor`. Each only reads the project and returns its findings, so their order does not matter.
import type { ProjectWithBuilds } from '../builds/index.js'
import type { Finding } from '../findings.js'
import { checkJniEntry, checkReactPackage } from './android-loading.js'
import { checkAppPlugin, checkNativeBuffers, checkSecondCopies } from './app.js'
import { checkAutolinking, checkNamespace } from './autolinking.js'
import { checkBindings, checkWiringGaps } from './bindings.js'
import { checkClasses, checkStubs, checkUnusedSwift } from './classes.js'
import { checkCmake } from './cmake.js'
import { checkDesktopOnly } from './desktop-only.js'
import { checkGradleDependencies, checkGradleLines, checkGradleSettings } from './gradle.js'
import { checkHeaders } from './headers.js'
import { checkIgnored } from './ignored.js'
import { checkPaths } from './paths.js'
import { checkPeerRanges, checkPeers } from './peers.js'
import { checkPodLines, checkPodName, checkPodSettings } from './podspec.js'
import { checkPublished } from './published.js'
import { checkRegistrations } from './registrations.js'
import { checkSources } from './sources.js'
import { checkNitroVersion, checkVersionsInUse } from './versions.js'

export type Check = (project: ProjectWithBuilds) => Iterable<Finding>

/** What stopped Ruby, CMake or Node, and what they could not be asked. */
const checkBuildFilesRun: Check = ({ readings }) => readings.flatMap(({ findings }) => findings)

export const CHECKS: Check[] = [
  checkBuildFilesRun,
  checkPaths,
  checkBindings,
  checkWiringGaps,
  checkRegistrations,
  checkPeers,
  checkPeerRanges,
  checkNitroVersion,
  checkVersionsInUse,
  checkSecondCopies,
  checkAppPlugin,
  checkNativeBuffers,
  checkAutolinking,
  checkNamespace,
  checkPodName,
  checkPodLines,
  checkPodSettings,
  checkGradleLines,
  checkGradleDependencies,
  checkGradleSettings,
  checkCmake,
  checkJniEntry,
  checkReactPackage,
  checkSources,
  checkHeaders,
  checkDesktopOnly,
  checkClasses,
  checkStubs,
  checkUnusedSwift,
  checkPublished,
  checkIgnored,
]
