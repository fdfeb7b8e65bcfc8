// The third-party libraries in the old podspec and Gradle file. Both are read as text, never run.
import { readdirSync } from 'node:fs'
import path from 'node:path'
import { BuildFile } from '../../authored/build-file.js'
import { readTextIfPresent } from '../../files/text.js'
import { COORDINATES, FRAMEWORK, POD_NAME, POD_VERSION } from '../../package/declaration/schema.js'

const OUR_PODS =
  /^(React($|[-/]|Common|Codegen)|RCT|VisionCamera$|react-native-worklets|glog$|Yoga$|DoubleConversion$|hermes-engine$)/
const OUR_MAVEN = /^(com\.facebook\.react|org\.jetbrains\.kotlin:|androidx\.camera:camera-core:)/
/** React Native's own least version. */
const OLDEST_IOS = 15.1

const stringsIn = (text: string): string[] =>
  [...text.matchAll(/"([^"]*)"|'([^']*)'/g)].map(([, double, single]) => double ?? single ?? '')

const unlessEmpty = (value: object): object | undefined =>
  Object.values(value).some(Boolean) ? value : undefined

/** Gives the `ios` of the declaration. */
function readPodspec(root: string, unknown: string[]): object | undefined {
  const name = readdirSync(root).find((file) => file.endsWith('.podspec'))
  const code = name ? new BuildFile(path.join(root, name), 'hash').code : ''
  const pods = new Map<string, string | string[]>()
  for (const [line = '', rest = ''] of code.matchAll(/\w+\.dependency\b(.*)/g)) {
    const [pod, ...versions] = stringsIn(rest.replace(/\s(if|unless)\s.*/, ''))
    if (pod !== undefined && OUR_PODS.test(pod)) continue
    const isLiteral = /^[\s(]*((['"])[^'"#]*\2[\s,)]*)+$/.test(rest)
    const known = versions.filter((one) => POD_VERSION.test(one))
    const isNamed = pod !== undefined && POD_NAME.test(pod)
    if (isNamed) pods.set(pod, known.length > 1 ? known : (known[0] ?? '*'))
    if (!isLiteral || !isNamed || known.length < versions.length)
      unknown.push(`\`${line.trim()}\` in ${name}`)
  }
  for (const [line] of code.matchAll(
    /\w+\.(vendored_\w+|resources?|resource_bundles|libraries|library|weak_frameworks?)\s*=.*/g,
  ))
    unknown.push(`\`${line.trim()}\` in ${name}`)
  const frameworks = [...code.matchAll(/\.frameworks?\s*=\s*(\[[^\]]*\]|.*)/g)].flatMap(([, list = '']) =>
    stringsIn(list).filter((one) => FRAMEWORK.test(one)),
  )
  const version = /(?::ios\s*(?:=>|,)|ios:|ios\.deployment_target\s*=)\s*['"]?(\d+(?:\.\d+)?)/.exec(code)?.[1]
  return unlessEmpty({
    minVersion: Number(version) > OLDEST_IOS ? version : undefined,
    frameworks: unlessEmpty(frameworks),
    pods: unlessEmpty(Object.fromEntries(pods)),
  })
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
      if (coordinates && COORDINATES.test(coordinates)) return [coordinates]
      unknown.push(`\`${line.trim()}\` in the Gradle file`)
      return []
    },
  )
  for (const [, url] of code.matchAll(/\burl\b[\s=(]*(?:uri\()?['"](https?:[^'"]+)/g))
    unknown.push(`the Maven repository \`${url}\``)
  return [...new Set(found)]
}

/** `declaration` is the value of `frame-plugin` in package.json, and `unknown` what could not be carried over exactly. */
export function readOldBuild(root: string): { declaration?: object; unknown: string[] } {
  const unknown: string[] = []
  const ios = readPodspec(root, unknown)
  const android = unlessEmpty({ dependencies: unlessEmpty(readGradle(root, unknown)) })
  return { declaration: unlessEmpty({ ios, android }), unknown }
}
