// Puts the desktop's build behind a package's own JS API, with one vitest project for each platform.
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { LAZY_PEERS, PEERS_FILE } from '../../emit/js/runtime.js'
import { NITRO } from '../../model/package-names.js'
import { requirePackageRoot } from '../../package/root.js'
import { TOOL_ROOT } from '../../package/tool.js'
import { reserveStages } from '../detectors/stage.js'
import type { Platform } from '../languages.js'
import { asEnvironment, canRun, targetIn, type TestTarget } from './target.js'

export interface FramePluginOptions {
  /** Runs the tests once for each of these that the package supports, with that phone's own classes and frames. */
  platforms?: readonly Platform[]
}

interface UserConfig {
  root?: string
  test?: { env?: Record<string, string | undefined>; projects?: unknown }
}

interface Project {
  matchesTestGlob(id: string): boolean
}

export interface VitePlugin {
  name: string
  enforce: 'pre'
  config(config: UserConfig): Promise<object>
  configureVitest(context: { project: Project }): void
  resolveId(source: string): string | undefined
  load(id: string): string | undefined
}

/** What the generated hooks import, and only a phone can load. */
const PHONE_ONLY = Object.values(LAZY_PEERS)
const VIRTUAL = '\0frame-plugin:'

const RERUN_TRIGGERS = [
  '**/cpp/**',
  '**/ios/**/*.swift',
  '**/android/src/**',
  '**/package.json',
  '**/vitest.config.*',
]
// Nitro's caches have no locks, so each test file needs a process and not a thread.
const COMMON = { pool: 'forks', forceRerunTriggers: RERUN_TRIGGERS }

const literal = (text: string): string => JSON.stringify(text)
const urlOf = (file: string): string => literal(pathToFileURL(path.join(TOOL_ROOT, 'dist', file)).href)

function nitroModule(root: string, { failure }: TestTarget): string {
  const loading = `import { loadPlugin } from ${urlOf('testing.js')}\nconst loaded = await loadPlugin(${literal(root)})\n`
  if (failure === undefined) return `${loading}export const NitroModules = loaded`
  return [
    `import { beforeEach } from 'vitest'`,
    `import { guardUnbuilt } from ${urlOf('desktop/testing/target.js')}`,
    `${loading}export const NitroModules = guardUnbuilt(loaded, ${JSON.stringify(failure)}, beforeEach)`,
  ].join('\n')
}

/** Replaces the package's file of peers, whose `require` calls Vite could not redirect. */
const peersModule = (): string =>
  Object.entries({ nitro: NITRO, ...LAZY_PEERS })
    .map(
      ([name, from]) => `import * as $${name} from ${literal(from)}\nexport const ${name} = () => $${name}`,
    )
    .join('\n')

const skippedFile = ({ platform }: TestTarget): string =>
  `import { test } from 'vitest'\ntest.skip(${literal(`cannot run for ${platform} on this computer`)})`

/** For `vitest.config`: builds the plugin before the tests start, so that they can import the package's own `createX()`. */
export function framePlugin({ platforms }: FramePluginOptions = {}): VitePlugin {
  let root = process.cwd()
  let target: TestTarget | undefined
  let project: Project | undefined
  return {
    name: 'frame-plugin',
    enforce: 'pre',
    async config(config) {
      root = requirePackageRoot(config.root ?? root)
      // Each project reads the configuration file again.
      target = targetIn(config.test?.env)
      if (target) return { test: COMMON }
      const { readCurrentPackage } = await import('../build.js')
      const { prepareTests, declaredTriggers } = await import('./prepare.js')
      reserveStages()
      const current = await readCurrentPackage(root)
      const targets = await prepareTests(current, platforms)
      const common = { ...COMMON, forceRerunTriggers: [...RERUN_TRIGGERS, ...declaredTriggers(current)] }
      if (targets[0] && targets.length === 1)
        return { test: { ...common, env: asEnvironment((target = targets[0])) } }
      const projects = targets.map((one) => ({
        extends: true,
        test: { name: one.platform, env: asEnvironment(one) },
      }))
      return { test: { ...common, projects } }
    },
    configureVitest: (context) => void (project = context.project),
    resolveId: (source) => (source === NITRO || PHONE_ONLY.includes(source) ? VIRTUAL + source : undefined),
    load(id) {
      if (target === undefined) return undefined
      if (id.endsWith(`/${PEERS_FILE}`)) return peersModule()
      if (id === VIRTUAL + NITRO) return nitroModule(root, target)
      if (id.startsWith(VIRTUAL))
        return `export const Platform = { OS: ${literal(target.prefersCpp ? 'desktop' : target.platform)} }`
      return !canRun(target) && project?.matchesTestGlob(id) ? skippedFile(target) : undefined
    },
  }
}
