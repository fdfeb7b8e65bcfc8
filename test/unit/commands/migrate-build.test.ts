import { expect, test } from 'vitest'
import { migrated, worklet } from '../../support/old-plugins.js'

const JS = { 'src/index.ts': worklet() }
const declarationIn = (file: (name: string) => string): unknown =>
  JSON.parse(file('package.json'))['frame-plugin']
const settingsIn = (file: (name: string) => string) =>
  file('MIGRATION.md').match(/(?<=^- \[ \] `).*(?=` in \S+$)/gm)

test('settings, libraries and assets are declared, and the rest is named', async () => {
  const file = await migrated({
    ...JS,
    'Scan.podspec': `Pod::Spec.new do |s|
      s.name = "Scan"
      s.platforms = { :ios => "16.4.1", :tvos => "16.0" }
      s.static_framework = true
      s.libraries = "z",
        "c++"
      s.frameworks = %w[Vision CoreML]
      s.vendored_frameworks = "ios/Kit.xcframework"
      s.vendored_libraries = "ios/downloaded.a"
      s.resource_bundles = { "Scan" => ["ios/models/*.tflite"] }
      s.resources = "ios/Net.mlmodelc"
      s.pod_target_xcconfig = {
        "OTHER_LDFLAGS" => "-ObjC"
      }
    end`,
    'ios/Kit.xcframework/ios-arm64/Kit': 'binary',
    'ios/models/tags.tflite': 'weights',
    'ios/Net.mlmodelc/model.espresso.net': 'net',
    'android/build.gradle': `apply plugin: "com.android.library"
      android {
        compileSdkVersion 34
        defaultConfig { minSdkVersion 26 }
        aaptOptions { noCompress "tflite" }
      }
      repositories {
        google()
        maven { url "https://maven.example.com/kit" }
        maven { url "https://me:secret@maven.example.com/paid"; credentials { password "secret" } }
      }
      dependencies {
        implementation project(":react-native-vision-camera")
        implementation group: 'com.kit', name: 'core', version: '1.0'
        implementation("com.kit:scan:2.0") { exclude module: "log" }
        implementation platform("com.kit:bom:3.0")
      }`,
    'android/libs/kit.jar': 'classes',
    'android/libs/kit.aar': 'archive',
    'android/src/main/jniLibs/arm64-v8a/libkit.so': 'code',
    'android/src/main/assets/tags.tflite': 'weights',
    'android/src/main/assets/labels.txt': 'labels',
    'android/src/main/assets/old/labels.txt': 'other labels',
    'android/src/main/AndroidManifest.xml':
      '<manifest><uses-permission android:name="INTERNET" /></manifest>',
    'example/android/app/src/main/assets/demo.txt': '',
  })
  expect(declarationIn(file)).toEqual({
    ios: {
      minVersion: '16.4.1',
      frameworks: ['Vision', 'CoreML'],
      libraries: ['z', 'c++', 'vendor/ios/Kit.xcframework'],
    },
    android: {
      minSdk: 26,
      dependencies: ['com.kit:core:1.0', 'com.kit:scan:2.0'],
      repositories: ['https://maven.example.com/kit'],
      libraries: ['vendor/android/kit.jar', 'vendor/android/{abi}/libkit.so'],
    },
    assets: ['assets/labels.txt', 'assets/tags.tflite'],
  })
  expect(file('assets/tags.tflite')).toBe('weights')
  expect(file('vendor/ios/Kit.xcframework/ios-arm64/Kit')).toBe('binary')
  expect(settingsIn(file)).toEqual([
    's.platforms = { :ios => "16.4.1", :tvos => "16.0" }',
    's.static_framework = true',
    's.vendored_libraries = "ios/downloaded.a"',
    's.resources = "ios/Net.mlmodelc"',
    's.pod_target_xcconfig = { "OTHER_LDFLAGS" => "-ObjC" }',
    'android { aaptOptions { noCompress "tflite" } }',
    'repositories { maven { url "https://…@maven.example.com/paid" } }',
    'repositories { maven { credentials { password … } } }',
    'dependencies { implementation("com.kit:scan:2.0") { exclude module: "log" } }',
    'dependencies { implementation platform("com.kit:bom:3.0") }',
    '<uses-permission android:name="INTERNET" />',
  ])
  expect(
    file('MIGRATION.md').split('## Files that were not copied')[1]?.split('##')[0]?.match(/`.*?`/g),
  ).toEqual(['`android/libs/kit.aar`', '`android/src/main/assets/old/labels.txt`', '`ios/Net.mlmodelc`'])
})

test("Gradle's Kotlin, its properties and a podspec in ios/ are read, and a build file alone keeps its platform", async () => {
  const file = await migrated({
    ...JS,
    'ios/Scan.podspec': "s.ios.deployment_target = '17.0'\ns.resources = ['tags.bin', '../../outside.bin']",
    'ios/tags.bin': 'weights',
    'android/gradle.properties': 'Scan_minSdkVersion=28',
    'android/build.gradle.kts': `android { defaultConfig { minSdk = getExtOrIntegerDefault("minSdkVersion") } }
      repositories { maven("https://maven.example.com/a"); maven { url = uri("https://maven.example.com/b") } }`,
  })
  expect(declarationIn(file)).toEqual({
    ios: { minVersion: '17.0' },
    android: { minSdk: 28, repositories: ['https://maven.example.com/a', 'https://maven.example.com/b'] },
    assets: ['assets/tags.bin'],
  })
  expect(settingsIn(file)).toEqual(["s.resources = ['tags.bin', '../../outside.bin']"])
  expect(file('src/Scan.plugin.ts')).toContain("ios: 'swift'\n  android: 'kotlin'")
})

test('what looks like code in a string is text, and what only Ruby or Gradle knows is named', async () => {
  const file = await migrated({
    ...JS,
    'Scan.podspec': `Pod::Spec.new do |s|
  s.description = <<-TEXT
    It's quick (mostly.
    s.dependency "Quoted"
  TEXT
  s.dependency "Kit", "#{package["kit"]}"
  s.ios.frameworks = fast ? "Metal" : "Vision"
end`,
    'android/build.gradle': `def notes = '''it's {
      implementation "com.kit:quoted:1.0"'''
      ext { kit = "1.4" }
      dependencies {
        implementation "com.kit:a:\${safeExtGet("a", "2.0")}"
        implementation "com.kit:b:$rootProject.ext.kit"
        if (fast) implementation "com.kit:c:1.0"
      }`,
  })
  expect(declarationIn(file)).toEqual({
    ios: { frameworks: ['Metal', 'Vision'], pods: { Kit: '*' } },
    android: { dependencies: ['com.kit:a:2.0', 'com.kit:b:1.4'] },
  })
  expect(settingsIn(file)).toEqual([
    's.dependency "Kit", "#{package["kit"]}"',
    's.ios.frameworks = fast ? "Metal" : "Vision"',
    'dependencies { if (fast) implementation "com.kit:c:1.0" }',
  ])
})

test.each([
  [
    '<manifest><!-- <uses-feature /> --><application><service android:name="S"/></application></manifest>',
    ['`<service android:name="S" />` in android/src/main/AndroidManifest.xml'],
  ],
  ['<manifest><application>', ['All of android/src/main/AndroidManifest.xml, which is not valid XML']],
])('the manifest %s is listed', async (manifest, settings) => {
  const file = await migrated({ 'src/index.ts': worklet(), 'android/src/main/AndroidManifest.xml': manifest })
  expect(file('MIGRATION.md').match(/(?<=- \[ \] ).*AndroidManifest.*/g)).toEqual(settings)
})
