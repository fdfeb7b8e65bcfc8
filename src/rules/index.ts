// Model to diagnostics.
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import type { Model, Package } from '../model/types.js'
import { checkFunctionFiles } from './function-files.js'
import { checkHazards } from './hazards.js'
import { checkJniClasses, checkUnionNames } from './jni-classes.js'
import { checkLiterals } from './literals.js'
import { checkMemberClashes } from './member-clashes.js'
import { checkNames } from './names.js'
import { checkNitrogenFaults } from './nitrogen-faults.js'
import { checkMemberNames, checkObjectNames } from './object-clashes.js'
import { checkPlatforms } from './platforms.js'
import { checkPromises } from './promises.js'
import { checkRegisteredNames } from './registered-names.js'
import { scopeOf, type Rule } from './scope.js'
import { checkDepth, checkSizes } from './sizes.js'
import { checkGlueNames, checkTypeNames } from './type-clashes.js'
import { checkVariants } from './variants.js'

const RULES: Rule[] = [
  checkNames,
  checkLiterals,
  checkMemberClashes,
  checkTypeNames,
  checkObjectNames,
  checkMemberNames,
  checkGlueNames,
  checkRegisteredNames,
  checkJniClasses,
  checkUnionNames,
  checkPlatforms,
  checkVariants,
  checkPromises,
  checkNitrogenFaults,
  checkFunctionFiles,
  checkSizes,
  checkHazards,
]

export function checkModel(model: Model, pkg?: Package): Diagnostic[] {
  const scope = scopeOf(model, pkg)
  const pastLimits = [...checkDepth(scope)]
  return pastLimits.length > 0 ? pastLimits : RULES.flatMap((rule) => [...rule(scope)])
}
