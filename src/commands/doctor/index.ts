// Finds in seconds what Xcode, Gradle or a release build would find in minutes.
import { diagnostic, finalize, isError, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { namedModules, targetsPlatform } from '../../model/queries.js'
import { locate, locateClass } from '../../authored/classes/describe.js'
import { ClassReview } from '../../authored/classes/review.js'
import { readPackage } from '../../package/config.js'
import { describeWiringGaps } from '../../authored/wiring-gaps.js'
import { readDeclaration } from '../../package/declaration/index.js'
import { modulesOfSpecs } from '../../package/linked-modules.js'
import { otherSourcesOf } from '../../sync/wiring-stamp.js'
import { readSpecsOf } from '../../package/read-specs.js'
import { requirePackageRoot } from '../../package/root.js'
import { examineAndroid } from './android.js'
import { examineIos } from './ios.js'
import { examinePackages } from './packages.js'
import type { Patient } from './patient.js'

function* examineClasses({ root, review, pkg }: Patient): Generator<Diagnostic> {
  // `generate` only warns of these, since they are the expected next step after an edit.
  for (const problem of review.problems()) yield { ...problem, severity: 'error' }
  for (const { object, contract, found } of review.classes) {
    if (found === undefined) continue
    const { file, block } = found
    const at = locateClass(root, found)
    const annotations =
      /(?:@[\w.]+(?:\([^)]*\))?\s*|\b(?:public|internal|open|final)\s+)*$/.exec(
        file.code.slice(Math.max(0, block.start - 400), block.start),
      )?.[0] ?? ''
    const isMadeByJni =
      contract.language === 'kotlin' && object.role !== 'view' && Object.hasOwn(pkg.autolinking, object.name)
    if (isMadeByJni && !/\b(Keep|DoNotStrip)\b/.test(annotations)) {
      yield diagnostic(
        'unsafe-class',
        at,
        `Only JNI creates \`${block.name}\`, so R8 strips it from release builds`,
        'Add above the class:\n@Keep\n@DoNotStrip',
      )
    }
    const code = review.sources
      .files('c++')
      .filter((one) => one === file || one.code.includes(`${block.name}::${block.name}`))
    if (
      contract.language === 'c++' &&
      !code.some((one) => /\bHybridObject\s*[({]\s*[\w:]*TAG/.test(one.code))
    ) {
      const message = `\`${block.name}\` does not construct its virtual base, and throws when it is created`
      const defined = `${block.name}::${block.name}`
      const source = code.find((one) => one.code.includes(defined))
      yield diagnostic(
        'unsafe-class',
        source ? locate(root, source, source.code.indexOf(defined), defined.length) : at,
        message,
        `Start its constructor with:\n${block.name}() : HybridObject(TAG) {}`,
      )
    }
  }
}

function examine(root: string): Diagnostic[] {
  const config = readPackage(root)
  if (Array.isArray(config)) return config
  const { model, diagnostics: ofSpecs } = readSpecsOf(config)
  const { declaration, diagnostics: ofDeclaration } = readDeclaration(config)
  const diagnostics = [...ofSpecs, ...ofDeclaration]
  if (diagnostics.some(isError)) return diagnostics
  const linked = namedModules(model)
  // A missing module is reported below, with the line to add.
  const gaps = describeWiringGaps(root, model, {
    declaration,
    modules: { ios: [], android: [] },
    otherSources: otherSourcesOf(root),
  })
  const patient = { ...config, linked, review: new ClassReview(root, model, config.pkg) }
  return [
    ...diagnostics,
    ...gaps.map((gap): Diagnostic => ({ ...gap, severity: 'error' })),
    ...examinePackages(patient),
    ...(targetsPlatform(model, 'ios') ? examineIos(patient) : []),
    ...(targetsPlatform(model, 'android')
      ? examineAndroid({ ...patient, linked: modulesOfSpecs(root, model) })
      : []),
    ...examineClasses(patient),
  ]
}

export const doctor = (cwd: string): Diagnostic[] => finalize(examine(requirePackageRoot(cwd)), cwd)
