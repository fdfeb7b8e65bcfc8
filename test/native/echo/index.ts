// The echo suite: values go through the real bridge of a language, and are compared on both sides of it.
//
// From the model of any specs it writes classes that note down each part of what they are given, and build each
// part of what they return from notes. The notes are text, exchanged through one more plugin (log.ts), so each
// direction is checked by itself and two faults cannot cancel. Callbacks are called and Promises awaited on both
// sides. A writable property, and a method whose name ends in `Echo`, give back the very value that they got.
//
// A language has one test file, such as cpp.test.ts:
//
//   describeEcho({ language: 'kotlin', packages: 2, env: { JAVA_TOOL_OPTIONS: '-Xcheck:jni' } })
//
// and its list in refusals.ts. A patch is shown to be needed by `withoutPatch(name, () => echoSpecs(…))`.
// CI echoes a sample of the table's cells, and `npm run test:slow` all of them.
// By hand, after `npx tsc`, and with `.ci/with-toolchains` before `npx` for Swift and Kotlin:
//
//   ECHO_ROWS=date,flags ECHO_POSITIONS=field,option npx vitest run echo/cpp    only these cells
//   ECHO_SPECS=One.plugin.ts,Two.plugin.ts npx vitest run echo/cpp              only these files, a package each
//   SPEC_SEEDS=2,3 SPEC_COUNT=100 npx vitest run echo/cpp -t random             more random specs
import type { BuildOptions, BuiltAddon } from '../../../src/desktop/backend.js'
import { buildAddon, readCurrentPackage } from '../../../src/desktop/build.js'
import type { Language } from '../../../src/model/types.js'
import { PATCHES } from '../../../src/sync/nitrogen/patches/index.js'
import { CONFIGS, LOG } from './log.js'
import { echoPackage } from './package.js'
import { runPlan, type Outcome } from './run.js'

export interface EchoOptions {
  language: Language
  /** More variables for the process that makes the calls. */
  env?: Record<string, string>
  build?: BuildOptions
  /** Compiles the generated stubs too. */
  keepsStubs?: boolean
  /** Gives what to load in place of what was built, such as shrunk classes. With several, each is called in full. */
  changeBuilt?: (
    built: BuiltAddon,
    root: string,
  ) => Promise<BuiltAddon | BuiltAddon[]> | BuiltAddon | BuiltAddon[]
}

async function build(root: string, options: EchoOptions) {
  const built = await buildAddon(await readCurrentPackage(root), options.language, options.build)
  return [(await options.changeBuilt?.(built, root)) ?? built].flat()
}

/** Builds specs, given by file name, as one package, and calls every member. It throws if they do not build. */
export async function echoSpecs(specs: Record<string, string>, options: EchoOptions): Promise<Outcome> {
  const { root, plan } = await echoPackage(specs, options.language, options.keepsStubs)
  const platform = options.language === 'kotlin' ? 'android' : 'ios'
  const outcomes: Outcome[] = []
  for (const built of await build(root, options)) {
    const whole = { ...plan, built, platform, logName: LOG }
    outcomes.push(await runPlan(whole, { ...process.env, ...options.env }))
  }
  return {
    called: outcomes[0].called,
    failures: Object.assign({}, ...outcomes.map(({ failures }) => failures)),
    output: outcomes.map(({ output }) => output).join(''),
  }
}

const LANGUAGE_KEYS = /\b(ios|android): '[\w+]+'([;,\s]+(ios|android): '[\w+]+')?/g
const BARE_PLUGIN = /extends FramePlugin(?= *\{)/g

/** A spec with all its objects in one language. */
export const inLanguage = (spec: string, language: Language) =>
  spec.replace(LANGUAGE_KEYS, CONFIGS[language]).replace(BARE_PLUGIN, `$&<{ ${CONFIGS[language]} }>`)

/** Whatever `work` generates in this process lacks these patches. */
export async function withoutPatch<T>(names: string | string[], work: () => Promise<T>): Promise<T> {
  const all = { ...PATCHES }
  const unknown = [names].flat().find((name) => !(name in all))
  if (unknown) throw new Error(`There is no patch \`${unknown}\``)
  for (const name of [names].flat()) PATCHES[name] = () => {}
  try {
    return await work()
  } finally {
    Object.assign(PATCHES, all)
  }
}
