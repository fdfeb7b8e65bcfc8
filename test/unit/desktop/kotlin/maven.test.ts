// Libraries from a Gradle cache that the test lays out, on a computer without Maven or with a script in its place.
import { chmodSync, existsSync } from 'node:fs'
import path from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { MissingTool } from '../../../../src/desktop/failures.js'
import { gradleDependencies } from '../../../../src/desktop/kotlin/gradle.js'
import { findJdk } from '../../../../src/desktop/kotlin/jdk.js'
import { resolveLibraries } from '../../../../src/desktop/kotlin/maven/resolve.js'
import { read, scratch } from '../../../support/workspace.js'

afterEach(() => vi.unstubAllEnvs())

const dependency = (artifact, version, more = '') =>
  `<dependency><groupId>org.demo</groupId><artifactId>${artifact}</artifactId>${version && `<version>${version}</version>`}${more}</dependency>`
const needing = (...all: string[]) => `<dependencies>${all.join('')}</dependencies>`

/** @param poms What is inside `<project>`, by `artifact:version`. */
function computerWith(poms: Record<string, string>, mvn?: string) {
  const files = Object.entries(poms).flatMap(([name, pom]) => {
    const [artifact, version] = name.split(':')
    const folder = `.gradle/caches/modules-2/files-2.1/org.demo/${artifact}/${version}`
    return [
      [`${folder}/1a/${artifact}-${version}.pom`, `<project>${pom}</project>`],
      [`${folder}/2b/${artifact}-${version}.${pom.includes('>aar<') ? 'aar' : 'jar'}`, ''],
    ]
  })
  const home = scratch({ ...Object.fromEntries(files), ...(mvn && { 'bin/mvn': `#!/bin/sh\n${mvn}\n` }) })
  if (mvn) chmodSync(path.join(home, 'bin/mvn'), 0o755)
  vi.stubEnv('HOME', home).stubEnv('GRADLE_USER_HOME', '').stubEnv('JAVA_HOME', '')
  vi.stubEnv('PATH', path.join(home, 'bin')).stubEnv('FRAME_PLUGIN_CACHE', path.join(home, 'cache'))
  return home
}

async function namesFor(...coordinates: string[]) {
  const { files, unavailable } = await resolveLibraries(coordinates, {})
  return { files: files.map((file) => path.basename(file)).sort(), unavailable }
}

test('a library brings what it needs to run, each in its latest version', async () => {
  const without =
    '<exclusions><exclusion><groupId>org.demo</groupId><artifactId>log</artifactId></exclusion></exclusions>'
  computerWith({
    'scan:1.0': `<packaging>aar</packaging>
      <parent><groupId>org.demo</groupId><artifactId>parent</artifactId><version>3</version></parent>
      ${needing(
        dependency('math', '1.9'),
        dependency('codec', '', without),
        dependency('tests', '1', '<scope>test</scope>'),
        dependency('extra', '1', '<optional>true</optional>'),
      )}`,
    'parent:3': `<properties><codec>2.0</codec></properties>
      <dependencyManagement>${needing(dependency('codec', '${codec}'))}</dependencyManagement>`,
    'codec:2.0': needing(dependency('math', '1.10'), dependency('log', '1')),
    ...Object.fromEntries(['math:1.9', 'math:1.10', 'tests:1', 'extra:1', 'log:1'].map((name) => [name, ''])),
  })
  expect(await namesFor('org.demo:scan:1.0')).toEqual({
    files: ['codec-2.0.jar', 'math-1.10.jar', 'scan-1.0.aar'],
    unavailable: [],
  })
})

test('without Maven, a library that Gradle has not fetched is answered with what to install', async () => {
  computerWith({})
  const thrown = await namesFor('org.demo:scan:1.0').catch((error) => error)
  expect(thrown).toBeInstanceOf(MissingTool)
  expect(thrown).toMatchObject({ message: expect.stringContaining('org.demo:scan:1.0') })
  expect(thrown.help).toContain('Install Maven')
})

test("Maven is not asked for Google's libraries or for a range, and once for one that it does not have", async () => {
  const answer = '[ERROR] Could not find artifact org.demo:gone:pom:1 in central'
  const home = computerWith({}, `echo run >> "$HOME/runs"; echo '${answer}'; exit 1`)
  const never = ['com.google.mlkit:face-detection:16.1.7', 'org.demo:scan:1.+']
  expect(await namesFor(...never)).toEqual({ files: [], unavailable: never })
  expect(existsSync(path.join(home, 'runs'))).toBe(false)
  for (let time = 0; time < 2; time++)
    expect((await namesFor('org.demo:gone:1')).unavailable).toEqual(['org.demo:gone:1'])
  expect(read(home, 'runs')).toBe('run\n')
})

test('a fault of the network is not taken for a library that needs a phone', async () => {
  computerWith({}, "echo '[ERROR] Could not transfer artifact org.demo:scan:pom:1'; exit 1")
  await expect(namesFor('org.demo:scan:1')).rejects.toThrow(
    /cannot fetch `org.demo:scan:1`: Could not transfer/,
  )
})

test('a JDK that is missing, old or partial is answered with what to install', () => {
  computerWith({})
  expect(findJdk).toThrow(expect.objectContaining({ help: expect.stringContaining('Install JDK 17') }))
  vi.stubEnv('JAVA_HOME', scratch({ release: 'JAVA_VERSION="1.8.0_392"' }))
  expect(findJdk).toThrow('is version 8')
  vi.stubEnv('JAVA_HOME', scratch({ release: 'JAVA_VERSION="21.0.2"', 'bin/java': '' }))
  expect(findJdk).toThrow('has no bin/javac')
})

test('the dependencies of a Gradle file are read with their variables, and without its comments and strings', () => {
  const gradle = `def zxing = '3.5.3'
dependencies {
  implementation 'com.facebook.react:react-android'
  implementation "com.google.zxing:core:$zxing"
  api("org.demo:scan:\${zxing}")
  // implementation 'org.demo:old:1'
  println "Or use: implementation 'org.demo:other:1'"
  testImplementation 'junit:junit:4.13.2'
  implementation project(':react-native-vision-camera')
}`
  expect(gradleDependencies(scratch({ 'android/build.gradle': gradle }))).toEqual([
    'com.google.zxing:core:3.5.3',
    'org.demo:scan:3.5.3',
  ])
})
