// The C++ library that the CMake file configures.
import { diagnostic, type Diagnostic } from '../../../diagnostics/diagnostic.js'
import { cmakeLines, gradleProject } from '../../../emit/wiring/links.js'
import { modulesOfSpecs } from '../../../package/linked-modules.js'
import type { Place } from '../builds/build.js'
import { named, placeOf, valuesOf, type CmakeBuild } from '../builds/cmake.js'
import type { ProjectWithBuilds } from '../builds/index.js'
import { HARMFUL_FLAG, harmfulFlag, missingLine, ifFullyRead, type Finding } from '../findings.js'
import { isGenerated } from '../project.js'

/** The author's last command with an argument that ends in the word. */
function lastPlaceOf({ calls, at }: CmakeBuild, word: string): Place {
  const call = calls.findLast(
    ({ args, file }) => !isGenerated(file) && args.some((arg) => arg.endsWith(word)),
  )
  return call ? placeOf(call) : at
}

function* missingLines(
  { root, pkg, model }: ProjectWithBuilds,
  { file, calls, property }: CmakeBuild,
): Generator<Diagnostic> {
  const library = pkg.androidCxxLibName
  if (!calls.some((call) => call.file.endsWith('+autolinking.cmake'))) {
    const include = /\S*(generated\/wiring|\+autolinking)\.cmake/
    const line = `include(\${CMAKE_SOURCE_DIR}/../nitrogen/generated/android/${library}+autolinking.cmake)`
    yield include.test(file.withoutComments)
      ? diagnostic(
          'missing-wiring',
          file.near(include),
          'On Android, CMake never comes to this line',
          'Move it out of its `if`',
        )
      : missingLine(file, "include nitrogen's CMake file", line, /add_library/i)
    if (file.includesOurs) return
  }
  const isCpp20 = calls.some(({ args }) => args.some((arg) => /^cxx_std_2|-std=\w+\+\+2/.test(arg)))
  if (property('CXX_STANDARD').length === 0 && !isCpp20)
    yield missingLine(
      file,
      'use C++20',
      'set(CMAKE_CXX_STANDARD 20) # above `add_library`',
      /CXX_STANDARD\b|project\s*\((?![^]*CXX_STANDARD\b)/i,
    )
  const found = named(calls, 'find_package').map(({ args }) => args[0])
  const links = named(calls, 'target_link_libraries').flatMap(valuesOf)
  const lacks = (what: string, line: string, near: RegExp): Diagnostic =>
    missingLine(file, what, line, near, 'missing-dependency')
  for (const module of modulesOfSpecs(root, model)) {
    const { target } = cmakeLines(module)
    if (!links.includes(target))
      yield lacks(
        `link \`${module.packageName}\``,
        `target_link_libraries(${library} ${target})`,
        /target_link_libraries/i,
      )
  }
  // A prefab target exists only once its package has been found.
  const prefabs = links.flatMap((link) => /^react-native-[\w-]+(?=::)/.exec(link) ?? [])
  for (const name of new Set([
    ...prefabs,
    ...modulesOfSpecs(root, model).map(({ packageName }) => gradleProject(packageName)),
  ]))
    if (!found.includes(name))
      yield lacks(
        `find \`${name}\``,
        `find_package(${name} REQUIRED)`,
        new RegExp(`${name}::|target_link_libraries`),
      )
}

function* wrongSettings({ pkg }: ProjectWithBuilds, cmake: CmakeBuild): Generator<Diagnostic> {
  const library = pkg.androidCxxLibName
  const own = cmake.calls.filter(({ args }) => args[0] === library)
  const [creation] = named(own, 'add_library')
  const kind = creation?.args.find((arg) => /^(STATIC|OBJECT|INTERFACE)$/.test(arg))
  if (creation && kind)
    yield diagnostic(
      'missing-wiring',
      placeOf(creation, kind),
      'Android can load only a shared library',
      'Write `SHARED`',
    )
  const [standard = ''] = cmake.property('CXX_STANDARD')
  if (
    /^(98|1\d)$/.test(standard) &&
    !own.some(({ args }) => args.some((arg) => /^cxx_std_2|^-std=\w+\+\+2/.test(arg)))
  ) {
    const message = `The library is built as C++${standard}, and Nitro needs C++20`
    const help = 'Remove that setting, and have above `add_library`:\nset(CMAKE_CXX_STANDARD 20)'
    yield diagnostic('overwritten-setting', lastPlaceOf(cmake, 'CXX_STANDARD'), message, help)
  }
  if (cmake.property('OUTPUT_NAME').some((name) => name !== library)) {
    const message = `Nitrogen's Kotlin loads the library as \`${library}\``
    yield diagnostic(
      'overwritten-setting',
      lastPlaceOf(cmake, 'OUTPUT_NAME'),
      message,
      'Remove `OUTPUT_NAME`',
    )
  }
  // CMake puts its own `-std` after CMAKE_CXX_FLAGS, so those can only turn a feature off.
  const flags = cmake.calls.findLast(({ name, args }) => name === 'set' && args[0] === 'CMAKE_CXX_FLAGS')
  for (const call of [...own, ...(flags ? [flags] : [])]) {
    const flag = HARMFUL_FLAG.exec(call.args.join(' ').replace(call === flags ? /-std=\S+/g : '', ''))?.[0]
    if (flag) yield harmfulFlag(placeOf(call), flag)
  }
}

export function checkCmake(project: ProjectWithBuilds): Finding[] {
  const { cmake } = project
  return cmake ? [...ifFullyRead(cmake, missingLines(project, cmake)), ...wrongSettings(project, cmake)] : []
}
