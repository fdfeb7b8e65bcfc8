import path from 'node:path'
import { diagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { emitAndroidWiring } from '../../emit/wiring/index.js'
import { cmakeLines, gradleProject } from '../../emit/wiring/links.js'
import { cppNamespace } from '../../model/native-names.js'
import { sourceFiles } from '../../files/folders.js'
import { BuildFile, literally } from '../../authored/build-file.js'
import { buildFileOf } from '../../authored/wiring.js'
import { examineGradle } from './gradle.js'
import { examineInclude } from './included.js'
import { folderOfClasses, type Patient } from './patient.js'

/** Reports a whole file as missing, with the text that a new package has. */
function missingFile({ root, pkg }: Patient, ending: string, message: string): Diagnostic[] {
  return emitAndroidWiring(pkg)
    .filter((file) => file.path.endsWith(ending))
    .map((file) =>
      diagnostic(
        'missing-wiring',
        path.join(root, file.path),
        message,
        `Create it with:\n${file.contents.trimEnd()}`,
      ),
    )
}

function examineCmake(patient: Patient): Diagnostic[] {
  const { root, pkg, linked } = patient
  const cmake = buildFileOf(root, 'cmake')
  if (cmake === undefined) return missingFile(patient, 'CMakeLists.txt', 'The package has no CMake file')
  const broken = examineInclude(cmake)
  if (broken) return [broken]
  const library = pkg.androidCxxLibName
  const target = /add_library\s*\(\s*([^\s)]+)\s+SHARED/
  const variable = /^\$\{(\w+)\}$/.exec(target.exec(cmake.code)?.[1] ?? '')?.[1]
  const naming =
    variable === 'PROJECT_NAME'
      ? /project\s*\(\s*(\w+)/
      : variable
        ? new RegExp(`set\\s*\\(\\s*${variable}\\s+"?(\\w+)`)
        : target
  cmake.expectName(naming, 'androidCxxLibName', library)
  cmake.expectName(/([^/\s"(]+)\+autolinking\.cmake/, 'androidCxxLibName', library)
  cmake.require(
    target,
    'build a shared library',
    `add_library(${library} SHARED src/main/cpp/cpp-adapter.cpp)`,
  )
  cmake.require(
    /CXX_STANDARD\s+"?2\d|cxx_std_2\d|-std=(c|gnu)\+\+2\w/,
    'use C++20',
    'set(CMAKE_CXX_STANDARD 20)',
    /CXX_STANDARD|project\s*\(/,
  )
  const autolinking = `include(\${CMAKE_SOURCE_DIR}/../nitrogen/generated/android/${library}+autolinking.cmake)`
  cmake.require('+autolinking.cmake', "include nitrogen's CMake file", autolinking, target)
  for (const module of linked) {
    const lines = cmakeLines(module)
    const find = new RegExp(`find_package\\s*\\(\\s*${literally(gradleProject(module.packageName))}[\\s)]`)
    cmake.require(
      find,
      `find \`${module.packageName}\``,
      lines.find,
      /find_package|target_link_libraries/,
      'missing-dependency',
    )
    cmake.require(
      lines.target,
      `link \`${module.packageName}\``,
      `target_link_libraries(${library} ${lines.target})`,
      /target_link_libraries/,
      'missing-dependency',
    )
  }
  for (const folder of folderOfClasses(patient, 'android').filter((one) => one !== 'android')) {
    const lines = `file(GLOB_RECURSE SHARED_SOURCES ../${folder}/*.cpp)\ntarget_sources(${library} PRIVATE \${SHARED_SOURCES})`
    cmake.require(new RegExp(`\\.\\./${literally(folder)}[/"\\s)]`), `compile \`${folder}/\``, lines, target)
  }
  return cmake.problems
}

const REACT_PACKAGE = /class\s+\w+[^{]*\b(Base|Turbo)?ReactPackage\b/

function examineLoading(patient: Patient, sources: BuildFile[], reactPackage?: BuildFile): Diagnostic[] {
  const { pkg } = patient
  const onLoad = `${pkg.androidCxxLibName}OnLoad`

  const adapter = sources.find(({ code }) => /\bJNI_OnLoad\b/.test(code))
  const register = `return facebook::jni::initialize(vm, [] { ${cppNamespace(pkg)}::registerAllNatives(); });`
  const deprecated = `${literally(pkg.cxxNamespace.at(-1) ?? '')}::initialize\\s*\\(`
  adapter?.require(
    new RegExp(`registerAllNatives|${deprecated}`),
    'register the plugins',
    register,
    /JNI_OnLoad/,
  )
  adapter?.expectName(/(margelo::nitro::[\w:]+)::registerAllNatives/, 'cxxNamespace', cppNamespace(pkg))
  adapter?.expectName(/(\w+)OnLoad\.hpp/, 'androidCxxLibName', pkg.androidCxxLibName)

  const loading = `companion object {\n  init {\n    ${onLoad}.initializeNative()\n  }\n}`
  reactPackage?.require(
    new RegExp(`initializeNative|loadLibrary\\s*\\(\\s*"${pkg.androidCxxLibName}"`),
    'load the C++ library',
    loading,
    REACT_PACKAGE,
  )
  reactPackage?.expectName(
    /(\w+)OnLoad\.(?:Companion\.)?initializeNative/,
    'androidCxxLibName',
    pkg.androidCxxLibName,
  )
  if (patient.review.model.objects.some(({ role, platforms }) => role === 'view' && platforms.android)) {
    const line = `override fun createViewManagers(reactContext: ReactApplicationContext) = ${pkg.androidCxxLibName}ViewManagers.create()`
    reactPackage?.require('createViewManagers', 'register the views', line, REACT_PACKAGE)
  }
  return [
    ...(adapter?.problems ??
      missingFile(patient, 'cpp-adapter.cpp', 'No `JNI_OnLoad` registers the plugins')),
    ...(reactPackage?.problems ??
      missingFile(
        patient,
        'Package.kt',
        'The package has no ReactPackage, so autolinking silently skips Android',
      )),
  ]
}

export function examineAndroid(patient: Patient): Diagnostic[] {
  const gradle = buildFileOf(patient.root, 'gradle')
  const sources = sourceFiles(patient.root)
    .filter((file) => /^(android|cpp)\/.*\.(kt|java|cpp)$/.test(file))
    .map((file) => new BuildFile(path.join(patient.root, file), 'slash'))
  const reactPackage = sources.find(({ code }) => REACT_PACKAGE.test(code))
  return [
    ...(gradle
      ? examineGradle(gradle, patient, reactPackage)
      : missingFile(patient, 'build.gradle', 'The package has no Gradle file')),
    ...examineCmake(patient),
    ...examineLoading(patient, sources, reactPackage),
  ]
}
