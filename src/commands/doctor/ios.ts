import path from 'node:path'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { podLine, REACT_PODS } from '../../emit/wiring/links.js'
import { literally } from '../../authored/build-file.js'
import { buildFileOf } from '../../authored/wiring.js'
import { examineInclude } from './included.js'
import { folderOfClasses, type Patient } from './patient.js'

export function examineIos(patient: Patient): Diagnostic[] {
  const { root, pkg, linked } = patient
  const wanted = `${pkg.iosModuleName}.podspec`
  const podspec = buildFileOf(root, 'podspec', wanted)
  if (podspec === undefined) {
    return [
      diagnostic(
        'missing-wiring',
        path.join(root, wanted),
        'The package has no podspec, so iOS apps do not link it',
        'Restore it, or copy one from a new `frame-plugin create` package',
      ),
    ]
  }
  const broken = examineInclude(podspec)
  if (broken) return [broken]
  // With a `module_name`, the pod itself may be called anything.
  const moduleName = /\w\.module_name\s*=\s*['"]([^'"]*)/
  const hasModuleName = moduleName.test(podspec.code)
  if (podspec.name !== wanted && !hasModuleName) {
    const message = 'CocoaPods needs this file to be named after `iosModuleName`'
    podspec.report('name-mismatch', undefined, message, `Rename it to \`${wanted}\``)
  }
  podspec.expectName(
    hasModuleName ? moduleName : /\w\.name\s*=\s*['"]([^'"]*)/,
    'iosModuleName',
    pkg.iosModuleName,
  )
  podspec.expectName(/([^/'"]+)\+autolinking\.rb/, 'iosModuleName', pkg.iosModuleName)

  const [sources, adding, dependency] = [/\w\.source_files\s*=/, /add_nitrogen_files/, /\w\.dependency\b/]
  podspec.require(
    '+autolinking.rb',
    "load nitrogen's Ruby file",
    `load 'nitrogen/generated/ios/${pkg.iosModuleName}+autolinking.rb'`,
    adding,
  )
  podspec.require(adding, "add nitrogen's files", 'add_nitrogen_files(s)', sources)
  // A test spec or a subspec has `source_files` of its own.
  if (!podspec.includesOurs && /add_nitrogen_files[\s(]*(\w+)[^]*\b\1\.source_files\s*=/.test(podspec.code)) {
    podspec.report(
      'missing-wiring',
      adding,
      "`source_files` is set after this, which drops nitrogen's files",
      'Move `add_nitrogen_files(s)` below `s.source_files`',
    )
  }
  for (const pod of [...linked.map(({ iosModuleName }) => iosModuleName), ...REACT_PODS]) {
    const code = REACT_PODS.includes(pod) ? 'missing-wiring' : 'missing-dependency'
    podspec.require(
      new RegExp(`\\.dependency[\\s(]*['"]${literally(pod)}['"/]`),
      `depend on \`${pod}\``,
      podLine(pod),
      dependency,
      code,
    )
  }
  podspec.require(
    'install_modules_dependencies',
    "take React Native's settings",
    'install_modules_dependencies(s)',
    dependency,
  )
  for (const folder of folderOfClasses(patient, 'ios')) {
    podspec.require(
      new RegExp(`['"](\\./)?(${literally(folder)}/|\\{|\\*\\*)`),
      `compile \`${folder}/\``,
      `'${folder}/**/*.{swift,hpp,cpp}' to s.source_files`,
      sources,
    )
  }
  return podspec.problems
}
