// All changes that this tool makes to nitrogen's output.
import satisfies from 'semver/functions/satisfies.js'
import type { OutputFile } from '../../../emit/file.js'
import type { Model, Package } from '../../../model/types.js'
import { NitrogenFailure } from '../failure.js'
import { ownedBuffers } from './cpp/owned-buffers.js'
import { builtInsInUnions, pictureHeaders } from './cpp/structs.js'
import { callbackSignatures, plainLambdas, unownedResults } from './kotlin/callbacks.js'
import { booleanArrays, distinctIndices, recordEntries, unsignedArrays } from './kotlin/collections.js'
import { survivedLoading } from './kotlin/loading.js'
import { fieldIds, structConstructors } from './kotlin/structs.js'
import {
  boxedULong,
  hiddenClasses,
  inheritedNames,
  ownedEnums,
  realUnit,
  wholeStrings,
} from './kotlin/values.js'
import { caseNames, unsignedVariants, variantOverloads } from './kotlin/variants.js'
import { NitrogenOutput, PatchMismatch, type Patch } from './patch.js'
import { callbackUnions, convertedResults, syncErrors } from './swift/callbacks.js'
import { booleanVectors, plainOptionals, roundedDates } from './swift/extensions.js'
import {
  callbackParameters,
  hasGetter,
  hiddenResult,
  keywordMethods,
  methodParameters,
} from './swift/header-names.js'
import { smallValues } from './swift/small-values.js'

/** The versions of nitrogen that need them. No release has fixed one of the faults yet. */
const PATCHED_VERSIONS = '>=0.36.5'

/**
 * In the order in which they are applied. Those that change Kotlin's copies of arrays come before those that write the
 * same lines anew. The one that renames files comes last, as the others find files by name.
 */
export const PATCHES: Record<string, Patch> = {
  'built-ins-in-unions': builtInsInUnions,
  'owned-buffers': ownedBuffers,
  'swift-small-values': smallValues,
  'swift-plain-optionals': plainOptionals,
  'swift-keyword-methods': keywordMethods,
  'swift-has-getter': hasGetter,
  'swift-method-parameters': methodParameters,
  'swift-callback-parameters': callbackParameters,
  'swift-rounded-dates': roundedDates,
  'swift-boolean-arrays': booleanVectors,
  'swift-callback-unions': callbackUnions,
  'swift-sync-results': convertedResults,
  'swift-sync-errors': syncErrors,
  'swift-hidden-result': hiddenResult,
  'kotlin-whole-strings': wholeStrings,
  'kotlin-real-unit': realUnit,
  'kotlin-boxed-ulong': boxedULong,
  'kotlin-owned-enums': ownedEnums,
  'kotlin-record-entries': recordEntries,
  'kotlin-boolean-arrays': booleanArrays,
  'kotlin-unsigned-arrays': unsignedArrays,
  'kotlin-distinct-indices': distinctIndices,
  'kotlin-sync-results': unownedResults,
  'kotlin-callback-signatures': callbackSignatures,
  'kotlin-plain-lambdas': plainLambdas,
  'kotlin-field-ids': fieldIds,
  'kotlin-struct-constructors': structConstructors,
  'kotlin-variant-overloads': variantOverloads,
  'kotlin-unsigned-variants': unsignedVariants,
  'kotlin-case-names': caseNames,
  'kotlin-hidden-classes': hiddenClasses,
  'kotlin-inherited-names': inheritedNames,
  'android-survived-loading': survivedLoading,
  'picture-headers': pictureHeaders,
}

export function applyPatches(files: OutputFile[], model: Model, pkg: Package, version: string): OutputFile[] {
  if (!satisfies(version, PATCHED_VERSIONS, { includePrerelease: true })) return files
  const output = new NitrogenOutput(new Map(files.map(({ path, contents }) => [path, contents])))
  for (const [name, patch] of Object.entries(PATCHES)) {
    try {
      patch(output, model, pkg)
    } catch (thrown) {
      if (!(thrown instanceof PatchMismatch)) throw thrown
      throw new NitrogenFailure(
        `the specs need the patch \`${name}\`, which does not fit the output of nitrogen ${version}`,
      )
    }
  }
  return [...output.files].map(([path, contents]) => ({ path, contents, owner: 'tool' }))
}
