// What the old package needed to build, as the `frame-plugin` declaration.
import path from 'node:path'
import type { Step } from '../../files/step.js'
import { readText } from '../../files/text.js'
import { ABI, ABIS } from '../../model/declaration.js'
import { CarriedFiles } from './carried-files.js'
import { inlineCode } from './markdown.js'
import { ownFiles } from './old-files.js'
import { OldGradle } from './old-gradle.js'
import { OldPodspecs } from './old-podspec.js'

export interface OldBuild {
  /** The value of `frame-plugin` in package.json. */
  declaration?: object
  /** The files that it names. */
  copies: Step[]
  /** The settings that could not be carried over exactly. */
  settings: string[]
  /** The files that were not copied. */
  leftBehind: string[]
  hasExpoPlugin: boolean
}

const ANDROID_ASSETS = '**/src/main/assets/**'
const JNI_LIBS = 'android/src/main/jniLibs'
/** What a build may need, besides the sources of the plugin's classes. */
const NOTABLE = [
  ANDROID_ASSETS,
  '**/src/main/{res,resources,jniLibs}/**',
  '**/*.{tflite,lite,task,onnx,ort,pt,ptl,pte,pb,bin,param,traineddata,mlmodel,metal,xcprivacy,aar,jar,so,a,pro,c,cc,cpp}',
  '**/*.{mlmodelc,mlpackage,bundle,xcassets,framework,xcframework}/**',
  '**/CMakeLists.txt',
]
const MOST_LISTED = 8
const WHOLE_FOLDER = /^.*?(\.(mlmodelc|mlpackage|bundle|xcassets|(xc)?framework)|\/src\/main\/res)(?=\/)/

const unlessEmpty = (value: object): object | undefined =>
  Object.values(value).some(Boolean) ? value : undefined

function androidLibraries(root: string, files: CarriedFiles): string[] {
  const native = ownFiles(root, `${JNI_LIBS}/arm64-v8a/*.so`).flatMap((file) => {
    const name = path.posix.basename(file)
    const copied = ABIS.flatMap((abi) =>
      files.addLibraries(`${JNI_LIBS}/${abi}/${name}`, `vendor/android/${abi}`),
    )
    return copied.includes(`vendor/android/arm64-v8a/${name}`) ? [`vendor/android/${ABI}/${name}`] : []
  })
  return [...files.addLibraries('android/libs/*.jar', 'vendor/android'), ...native]
}

function manifestEntries(root: string): string[] {
  return ownFiles(root, '**/src/main/AndroidManifest*.xml').flatMap((file) => {
    const text = readText(path.join(root, file)).replace(/<!--[^]*?-->/g, '')
    const tags = text.match(/<(?!manifest\b|application\s*\/?>)\w[^>]*>/g) ?? []
    return tags.map((tag) => `${inlineCode(tag)} in ${file}`)
  })
}

function leftBehind(root: string, { originals }: CarriedFiles): string[] {
  const files = ownFiles(root, NOTABLE).filter(
    (file) => !originals.has(file) && !file.includes('gradle/wrapper/'),
  )
  const byFolder = new Map<string, Set<string>>()
  for (const file of files.map((one) => WHOLE_FOLDER.exec(one)?.[0] ?? one)) {
    const folder = path.posix.dirname(file)
    byFolder.set(folder, (byFolder.get(folder) ?? new Set<string>()).add(file))
  }
  return [...byFolder].map(([folder, names]) =>
    names.size > MOST_LISTED
      ? `${names.size} files in ${inlineCode(folder)}`
      : [...names].map(inlineCode).join(', '),
  )
}

export function readOldBuild(root: string): OldBuild {
  const files = new CarriedFiles(root)
  const [pod, gradle] = [new OldPodspecs(files), new OldGradle()]
  for (const file of ownFiles(root, '{,*/}*.podspec')) pod.read(root, file)
  for (const file of ownFiles(root, 'android/{,*/}build.gradle{,.kts}')) gradle.read(root, file)
  for (const file of ownFiles(root, ANDROID_ASSETS)) files.addAssets(file)
  const ios = unlessEmpty({
    minVersion: pod.minVersion,
    frameworks: unlessEmpty([...pod.frameworks]),
    pods: unlessEmpty(Object.fromEntries(pod.pods)),
    libraries: unlessEmpty([...pod.libraries]),
  })
  const android = unlessEmpty({
    minSdk: gradle.minSdk,
    dependencies: unlessEmpty([...gradle.dependencies]),
    repositories: unlessEmpty([...gradle.repositories]),
    libraries: unlessEmpty(androidLibraries(root, files)),
  })
  return {
    declaration: unlessEmpty({ ios, android, assets: unlessEmpty(files.assets) }),
    copies: [...files.copies].map(([path, contents]) => ({ path, contents })),
    settings: [...new Set([...pod.unknown, ...gradle.unknown, ...manifestEntries(root)])],
    leftBehind: leftBehind(root, files),
    hasExpoPlugin: ownFiles(root, 'app.plugin.js').length > 0,
  }
}
