// The third-party libraries in the old podspec and Gradle file. Both are read as text, never run.
import { readdirSync } from 'node:fs'
import path from 'node:path'
import type { NativeDependencies } from '../../emit/wiring/index.js'
import { BuildFile } from '../../authored/build-file.js'
import { readTextIfPresent } from '../../files/text.js'

const OUR_PODS =
  /^(React($|[-/]|Common|Codegen)|RCT|VisionCamera$|react-native-worklets|glog$|Yoga$|DoubleConversion$|hermes-engine$)/
const OUR_MAVEN = /^(com\.facebook\.react|org\.jetbrains\.kotlin:|androidx\.camera:camera-core:)/
/** React Native's own least version. */
const OLDEST_IOS = 15.1

const stringsIn = (text: string): string[] =>
  [...text.matchAll(/"([^"]*)"|'([^']*)'/g)].map(([, double, single]) => double ?? single ?? '')

function readPodspec(root: string, unknown: string[]): Omit<NativeDependencies, 'maven'> {
  const name = readdirSync(root).find((file) => file.endsWith('.podspec'))
  const code = name ? new BuildFile(path.join(root, name), 'hash').code : ''
  const pods = new Map<string, string[]>()
  for (const [line = '', rest = ''] of code.matchAll(/\w+\.dependency\b(.*)/g)) {
    const [pod, ...versions] = stringsIn(rest.replace(/\s(if|unless)\s.*/, ''))
    if (pod !== undefined && OUR_PODS.test(pod)) continue
    const isLiteral = /^[\s(]*((['"])[^'"#]*\2[\s,)]*)+$/.test(rest)
    if (pod !== undefined && !pod.includes('#{'))
      pods.set(pod, [pod, ...versions.filter((one) => !one.includes('#{'))])
    if (!isLiteral) unknown.push(`\`${line.trim()}\` in ${name}`)
  }
  for (const [line] of code.matchAll(
    /\w+\.(vendored_\w+|resources?|resource_bundles|libraries|library|weak_frameworks?)\s*=.*/g,
  ))
    unknown.push(`\`${line.trim()}\` in ${name}`)
  const frameworks = [...code.matchAll(/\.frameworks?\s*=\s*(\[[^\]]*\]|.*)/g)].flatMap(([, list = '']) =>
    stringsIn(list),
  )
  const version = /(?::ios\s*(?:=>|,)|ios:|ios\.deployment_target\s*=)\s*['"]?(\d+(?:\.\d+)?)/.exec(code)?.[1]
  return {
    pods: [...pods.values()],
    frameworks,
    iosVersion: Number(version) > OLDEST_IOS ? version : undefined,
  }
}

function readGradle(root: string, unknown: string[]): string[] {
  const code = ['build.gradle', 'build.gradle.kts']
    .map((name) => new BuildFile(path.join(root, 'android', name), 'slash').code)
    .join('\n')
  const properties = readTextIfPresent(path.join(root, 'android/gradle.properties')) ?? ''
  const valueOf = (expression: string): string | undefined => {
    const [name = /\w+$/.exec(expression)?.[0], fallback] = stringsIn(expression)
    if (name === undefined || !/^\w+$/.test(name)) return undefined
    const assigned = new RegExp(`\\b${name}\\s*=.*?['"](\\d[^'"]*)['"]`).exec(code)?.[1]
    return fallback ?? assigned ?? new RegExp(`^(?:\\w+_)?${name}\\s*=\\s*(\\S+)`, 'm').exec(properties)?.[1]
  }
  const found = [...code.matchAll(/^\s*(?:implementation|api|compile)\b[\s(]*(.*)/gm)].flatMap(
    ([line, rest = '']) => {
      const written = /^(['"])((?:\$\{.*?\}|[^'"])*)\1\)?\s*;?\s*$/.exec(rest)?.[2]
      if (OUR_MAVEN.test(written ?? '') || /react-native|^kotlin\(/.test(rest)) return []
      const coordinates = written?.replace(
        /\$\{(.*?)\}|\$([\w.]+)/g,
        (whole, braced?: string, plain?: string) => valueOf(braced ?? plain ?? '') ?? whole,
      )
      if (coordinates && !coordinates.includes('$')) return [coordinates]
      unknown.push(`\`${line.trim()}\` in the Gradle file`)
      return []
    },
  )
  for (const [, url] of code.matchAll(/\burl\b[\s=(]*(?:uri\()?['"](https?:[^'"]+)/g))
    unknown.push(`the Maven repository \`${url}\``)
  return [...new Set(found)]
}

/** `unknown` is what could not be carried over exactly. */
export function readOldBuild(root: string): { dependencies: NativeDependencies; unknown: string[] } {
  const unknown: string[] = []
  return { dependencies: { ...readPodspec(root, unknown), maven: readGradle(root, unknown) }, unknown }
}
