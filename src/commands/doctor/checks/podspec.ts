// The pod that the podspec evaluates to.
import { asWarning, diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { podLine, REACT_PODS } from '../../../emit/wiring/links.js'
import { namedModules } from '../../../model/queries.js'
import { isAdopted } from '../../../package/peers.js'
import type { Place } from '../builds/build.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import { stringsOf, type Pod } from '../builds/podspec.js'
import { HARMFUL_FLAG, harmfulFlag, missingLine, type Finding } from '../findings.js'

/** What nitrogen's code needs, and the values that serve as well. The last two are Xcode's defaults. */
const SETTINGS = {
  CLANG_CXX_LANGUAGE_STANDARD: { value: 'c++20', accepted: /^(c|gnu)\+\+2/ },
  SWIFT_OBJC_INTEROP_MODE: { value: 'objcxx', accepted: /^objcxx$/ },
  DEFINES_MODULE: { value: 'YES', accepted: /^YES$/ },
  GCC_ENABLE_CPP_EXCEPTIONS: { value: 'YES', accepted: /^YES$/ },
  GCC_ENABLE_CPP_RTTI: { value: 'YES', accepted: /^YES$/ },
}

/** The last place in the author's scripts that has a word, since in CocoaPods the last assignment wins. */
function lastPlaceOf({ scripts, file }: Pod, word: string): Place {
  const script = scripts.findLast(({ withoutComments }) => withoutComments.includes(word)) ?? file
  return script.near(new RegExp(`${word}(?![^]*${word})`))
}

export function* checkPodName({ pkg, pod }: ProjectWithBuilds): Generator<Diagnostic> {
  if (pod === undefined) return
  const { name, module_name, header_dir } = pod.specs[0] ?? {}
  // With a name for its module, the pod itself may be called anything.
  const [module = ''] = stringsOf([module_name, header_dir, name])
  if (module.replace(/\W/g, '_') !== pkg.iosModuleName) {
    const message = `This says \`${module}\`, and \`iosModuleName\` in nitro.json makes it \`${pkg.iosModuleName}\``
    const at = pod.file.near(module_name ? /\w+\.module_name\b.*/ : /\w+\.name\s*=.*/)
    yield diagnostic('name-mismatch', at, message, `Write \`${pkg.iosModuleName}\``)
  } else if (!module_name && pod.file.name !== `${String(name)}.podspec`) {
    const message = 'CocoaPods needs this file to be named after its pod'
    yield diagnostic('name-mismatch', pod.file.file, message, `Rename it to \`${String(name)}.podspec\``)
  }
}

export function* checkPodLines({ pkg, model, pod }: ProjectWithBuilds): Generator<Finding> {
  if (pod === undefined) return
  const { file, calls, dependencies } = pod
  const install = 'install_modules_dependencies'
  const lacks = (mark: string, problem: Diagnostic): Finding => {
    if (!pod.isComplete || pod.mayReach(mark))
      return { notChecked: `whether the podspec comes to \`${mark}\` in an app` }
    // Published modules do without these, and get React Native through Nitro's pod.
    return isAdopted(model) && [...REACT_PODS, install].includes(mark) ? asWarning(problem) : problem
  }
  const dependency = /\w\.dependency\b/
  if (file.includesOurs && !calls.includes('add_frame_plugin')) {
    yield lacks(
      'add_frame_plugin',
      missingLine(file, 'call the generated wiring', 'add_frame_plugin(s)', /\S*wiring\S*/),
    )
    return
  }
  if (!calls.includes('add_nitrogen_files')) {
    const lines = `load 'nitrogen/generated/ios/${pkg.iosModuleName}+autolinking.rb'\nadd_nitrogen_files(s)`
    yield lacks('add_nitrogen_files', missingLine(file, "add nitrogen's files", lines, /\w\.source_files\b/))
  }
  for (const name of [...namedModules(model).map(({ iosModuleName }) => iosModuleName), ...REACT_PODS]) {
    if (dependencies.some((one) => one.split('/')[0] === name)) continue
    const kind = REACT_PODS.includes(name) ? 'missing-wiring' : 'missing-dependency'
    yield lacks(name, missingLine(file, `depend on \`${name}\``, podLine(name), dependency, kind))
  }
  if (!calls.includes(install))
    yield lacks(install, missingLine(file, "take React Native's settings", `${install}(s)`, dependency))
}

export function* checkPodSettings({ pod }: ProjectWithBuilds): Generator<Diagnostic> {
  if (!pod?.calls.includes('add_nitrogen_files')) return
  const { specs } = pod
  const settings = Object.assign({}, ...specs.map((spec) => spec.pod_target_xcconfig).reverse()) as Record<
    string,
    unknown
  >
  const dropped = ['source_files', 'public_header_files', 'private_header_files'].filter(
    (attribute) =>
      !specs.some((spec) => stringsOf(spec[attribute]).some((pattern) => pattern.includes('nitrogen/'))),
  )
  for (const attribute of [
    ...dropped,
    ...(settings.SWIFT_OBJC_INTEROP_MODE ? [] : ['pod_target_xcconfig']),
  ]) {
    const areFiles = dropped.includes(attribute)
    yield diagnostic(
      areFiles ? 'missing-wiring' : 'overwritten-setting',
      lastPlaceOf(pod, attribute),
      `\`${attribute}\` is set after \`add_nitrogen_files\`, which drops nitrogen's ${areFiles ? 'files' : 'settings'}`,
      `Move \`add_nitrogen_files(s)\` below \`s.${attribute}\``,
    )
  }
  for (const [key, { value, accepted }] of Object.entries(SETTINGS)) {
    const [written = value] = stringsOf(settings[key])
    if (accepted.test(written) || written.includes('$')) continue
    const message = `This makes \`${key}\` \`${written}\`, and nitrogen's code needs \`${value}\``
    yield diagnostic(
      'overwritten-setting',
      lastPlaceOf(pod, key),
      message,
      `Remove it, or write:\n'${key}' => '${value}'`,
    )
  }
  // A subspec may hold a library with flags of its own.
  const { platforms = { ios: '' }, compiler_flags } = specs[0] ?? {}
  const flag = HARMFUL_FLAG.exec(stringsOf([compiler_flags, settings.OTHER_CPLUSPLUSFLAGS]).join(' '))?.[0]
  if (flag && specs.length === 1) yield harmfulFlag(pod.file.near(HARMFUL_FLAG), flag)
  if (!Object.hasOwn(platforms ?? {}, 'ios')) {
    const help = 'Write:\ns.platforms = { ios: min_ios_version_supported }'
    const at = pod.file.near(/\w+\.(platforms?|\w+\.deployment_target)\b/)
    yield diagnostic('not-autolinked', at, 'The pod is not for iOS, so iOS apps leave it out', help)
  }
}
