// The R8 of Android Gradle Plugin 9 shrinks an app that finds classes and members by name, as ML Kit and MediaPipe do.
// Protobuf and Flogger are the real ones. The two SDKs are only in Google's repository.
import { homedir } from 'node:os'
import path from 'node:path'
import { expect, test } from 'vitest'
import { resolveLibraries } from '../../src/desktop/kotlin/maven/resolve.js'
import { emitGeneratedWiring } from '../../src/emit/wiring/generated.js'
import { KEEP_RULES_FILE } from '../../src/emit/wiring/keep-rules.js'
import { NOTHING_DECLARED } from '../../src/model/declaration.js'
import { ML_KIT } from '../../src/model/versions.js'
import { modelOf, TEST_PACKAGE } from '../support/model.js'
import { plugin } from '../support/spec-text.js'
import { FIXTURES, scratch } from '../support/workspace.js'
import { outputOf } from './harness/process.js'
import { filesIn } from './harness/sources.js'
import { javaHome, tool } from './harness/toolchains.js'

const R8 = '9.0.53'
const LIBRARIES = [
  'com.google.protobuf:protobuf-javalite:4.26.1',
  'com.google.flogger:flogger-system-backend:0.6',
]
/** An app's own, and the one that Firebase's components bring. */
const USUAL_RULES = `-keep class App { public static void main(java.lang.String[]); }
-keep class * implements com.google.firebase.components.ComponentRegistrar
-dontwarn **
`

function rulesFor(...dependencies: string[]) {
  const declaration = { ...NOTHING_DECLARED, android: { ...NOTHING_DECLARED.android, dependencies } }
  const model = modelOf(plugin('run(): void'))
  const files = emitGeneratedWiring(model, TEST_PACKAGE, { declaration, modules: [] }, ['gradle'])
  return files.find((file) => file.path === KEEP_RULES_FILE)?.contents ?? ''
}

async function outputOfShrunk(rules: string) {
  const { files } = await resolveLibraries(LIBRARIES, {})
  const [home, cwd] = [await javaHome(), scratch({ 'rules.pro': USUAL_RULES + rules })]
  const sources = filesIn(path.join(FIXTURES, 'keep-rules'), '**/*.java')
  await outputOf([await tool('javac'), '-cp', files.join(':'), '-d', 'classes', ...sources], { cwd })
  const java = [path.join(home, 'bin/java'), '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'] as const
  const r8 = path.join(homedir(), `.m2/repository/com/android/tools/r8/${R8}/r8-${R8}.jar`)
  // The plugin's `strictFullModeForKeepRules`, which is on from version 9.
  const strict = '-Dcom.android.tools.r8.enableLegacyFullModeForKeepRules=false'
  const options = ['--classfile', '--release', '--lib', home, '--pg-conf', 'rules.pro', '--output', 'app.jar']
  const program = [...filesIn(cwd, 'classes/**/*.class'), ...files]
  await outputOf([...java, strict, '-cp', r8, 'com.android.tools.r8.R8', ...options, ...program], { cwd })
  const names = ['com.google.mlkit.common.internal.CommonComponentRegistrar', 'process']
  return (await outputOf([...java, '-cp', 'app.jar', 'App', ...names], { cwd })).trim().split('\n')
}

test('with the generated rules a release build works, and without them it throws', async () => {
  await outputOf([await tool('mvn'), '-q', '-B', 'dependency:get', `-Dartifact=com.android.tools:r8:${R8}`])
  const rules = rulesFor(ML_KIT.faces, 'com.google.mediapipe:tasks-vision:0.10.26')
  expect(await outputOfShrunk(rules)).toEqual(['components', 'process', '2', 'true'])
  expect(await outputOfShrunk(rulesFor('com.google.zxing:core:3.5.4'))).toEqual(Array(4).fill('threw'))
})
