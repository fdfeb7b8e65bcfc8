// Decides from hashes alone that there is nothing to do. Nothing here may load the compiler or the templates.
import path from 'node:path'
import { compareClass } from '../authored/classes/compare.js'
import { findOrphans } from '../authored/classes/orphans.js'
import { NativeSources } from '../authored/classes/sources.js'
import { hashOf } from '../files/hash.js'
import { findReference } from '../authored/readme.js'
import { findSpecs } from '../package/find-specs.js'
import { installedFolder, relativeTo } from '../files/folders.js'
import { installedVersion, readJsonIfValid } from '../files/json.js'
import { readTextIfPresent } from '../files/text.js'
import { nitrogenVersion, TOOL_VERSION } from '../package/tool.js'
import { findAuthorTypes } from './author-types.js'
import { toolFingerprint } from './fingerprint.js'
import { configHash, inputHash, type Lock } from './lock.js'
import { readToolFolders } from './tool-files.js'
import { wiringStamp } from './wiring-stamp.js'

const POSSIBLE_INPUT = /\.(tsx?|json)$/

/** Whether this very tool and this nitrogen wrote the outputs. */
export function toolsAreSame(root: string, lock: Lock): boolean {
  return (
    lock.tool === TOOL_VERSION &&
    lock.nitrogen === nitrogenVersion(root) &&
    lock.fingerprint === toolFingerprint()
  )
}

/** A package that is not installed cannot have changed. One linked from a workspace changes under one version. */
export function packagesAreSame(root: string, { packages }: Lock): boolean {
  return Object.entries(packages).every(([name, version]) => {
    const folder = installedFolder(name, root)
    return (
      folder === undefined ||
      (folder.split(path.sep).includes('node_modules') && installedVersion(name, root) === version)
    )
  })
}

/** The specs, and the files that they import. */
export function specsAreSame(root: string, lock: Lock): boolean {
  const isUnchanged = ([file, hash]: [string, string]): boolean =>
    POSSIBLE_INPUT.test(file) && inputHash(readTextIfPresent(path.join(root, file))) === hash
  return (
    findSpecs(root).every((spec) => Object.hasOwn(lock.inputs, relativeTo(root, spec))) &&
    Object.entries(lock.inputs).every(isUnchanged)
  )
}

function inputsAreSame(root: string, lock: Lock): boolean {
  const manifest = readJsonIfValid<Record<string, unknown> | null>(path.join(root, 'package.json')) ?? {}
  return (
    lock.config === configHash(manifest.name, readJsonIfValid(path.join(root, 'nitro.json'))) &&
    lock.wiring === wiringStamp(root, manifest) &&
    specsAreSame(root, lock) &&
    packagesAreSame(root, lock)
  )
}

function outputsAreSame(root: string, { outputs }: Lock): boolean {
  const onDisk = readToolFolders(root)
  return (
    onDisk.size > 0 &&
    onDisk.size === Object.keys(outputs).length &&
    [...onDisk].every(([file, text]) => outputs[file] === hashOf(text))
  )
}

function nativeSourcesFit(root: string, { classes, authorTypes = [] }: Lock): boolean {
  const sources = new NativeSources(root)
  if (JSON.stringify(findAuthorTypes(sources)) !== JSON.stringify(authorTypes)) return false
  if (findOrphans(sources, classes).length > 0) return false
  return classes.every((contract) => {
    const found = sources.classFor(contract)
    return found !== undefined && compareClass(found, contract).length === 0
  })
}

function readmeIsCurrent(root: string, { readme }: Lock): boolean {
  const found = findReference(root)
  return found === undefined || (found.stamp !== undefined && found.stamp === readme)
}

export function isUpToDate(root: string, lock: Lock): boolean {
  return (
    lock.pending === undefined &&
    inputsAreSame(root, lock) &&
    toolsAreSame(root, lock) &&
    outputsAreSame(root, lock) &&
    nativeSourcesFit(root, lock) &&
    readmeIsCurrent(root, lock)
  )
}
