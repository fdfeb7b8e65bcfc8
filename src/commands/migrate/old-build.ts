// What the old package needed to build, as the `frame-plugin` declaration.
import path from 'node:path'
import { parseXml, XmlElement } from '@rgrove/parse-xml'
import type { Step } from '../../files/step.js'
import { readText } from '../../files/text.js'
import { ABI, ABIS } from '../../model/declaration.js'
import { CarriedFiles, ownFiles } from './carried-files.js'
import { inlineCode } from './markdown.js'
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

/** The tags of an Android manifest that say something, which a bare `<application>` does not. */
function tagsIn({ children }: XmlElement): string[] {
  return children.flatMap((node) => {
    if (!(node instanceof XmlElement)) return []
    const attributes = Object.entries(node.attributes).map(([key, value]) => ` ${key}="${value}"`)
    const tag = `<${node.name}${attributes.join('')}${node.isEmpty ? ' />' : '>'}`
    return node.name === 'application' && attributes.length === 0 ? tagsIn(node) : [tag, ...tagsIn(node)]
  })
}

function manifestEntries(root: string, file: string): string[] {
  try {
    const manifest = parseXml(readText(path.join(root, file)).trim()).root
    return (manifest ? tagsIn(manifest) : []).map((tag) => `${inlineCode(tag)} in ${file}`)
  } catch {
    return [`All of ${file}, which is not valid XML`]
  }
}

function leftBehind(root: string, { originals }: CarriedFiles): string[] {
  const files = ownFiles(root, NOTABLE).filter(
    (file) => !originals.has(file) && !file.includes('gradle/wrapper/'),
  )
  const names = [...new Set(files.map((file) => WHOLE_FOLDER.exec(file)?.[0] ?? file))]
  return [...new Set(names.map((name) => path.posix.dirname(name)))].map((folder) => {
    const inside = names.filter((name) => path.posix.dirname(name) === folder)
    return inside.length > MOST_LISTED
      ? `${inside.length} files in ${inlineCode(folder)}`
      : inside.map(inlineCode).join(', ')
  })
}

export function readOldBuild(root: string): OldBuild {
  const files = new CarriedFiles(root)
  const [pod, gradle] = [new OldPodspecs(files), new OldGradle()]
  for (const file of ownFiles(root, '{,*/}*.podspec')) pod.read(root, file)
  for (const file of ownFiles(root, 'android/{,*/}build.gradle{,.kts}')) gradle.read(root, file)
  for (const file of ownFiles(root, ANDROID_ASSETS)) files.addAssets(file)
  const manifests = ownFiles(root, '**/src/main/AndroidManifest*.xml').flatMap((file) =>
    manifestEntries(root, file),
  )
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
    settings: [...new Set([...pod.unknown, ...gradle.unknown, ...manifests])],
    leftBehind: leftBehind(root, files),
    hasExpoPlugin: ownFiles(root, 'app.plugin.js').length > 0,
  }
}
