// The package manager and git.
import { setTimeout } from 'node:timers/promises'
import spawn from 'cross-spawn'
import { detect, getUserAgent } from 'package-manager-detector/detect'
import { PACKAGE_MANAGERS, type PackageManagerName } from '../../emit/scaffold/package-managers.js'
import { installedFolder } from '../../files/folders.js'
import { TOOL_NAME } from '../../model/package-names.js'
import { workspaceAround } from '../../package/apps.js'
import type { StepOptions } from './build.js'

/** Under `npx` or `npm run`, these variables would aim a child at the project that started us. */
const OF_PARENT_PROJECT = /^npm_(package_|config_(local_prefix|prefix|package|call)$)/i

/** Resolves to undefined on success, and else to the end of what the command printed. */
function runQuietly(
  command: string,
  args: string[],
  cwd: string,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const inherited = Object.entries(process.env).filter(([name]) => !OF_PARENT_PROJECT.test(name))
  // In CI, Yarn would refuse to write the lock file.
  const env = { ...Object.fromEntries(inherited), YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' }
  return new Promise((resolve) => {
    let output = ''
    const child = spawn(command, args, { cwd, signal, env, stdio: ['ignore', 'pipe', 'pipe'] })
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (chunk: Buffer) => (output += chunk.toString()))
    // A stopped child is waited for, so that it changes no file after we have reported.
    child.on('error', () => signal?.aborted || resolve(`\`${command}\` is not installed`))
    child.on('close', (status) =>
      resolve(status === 0 ? undefined : output.trim().split('\n').slice(-12).join('\n')),
    )
  })
}

/** That of the app or the monorepo around the new folder, if there is one, and else the one that started us. */
export async function detectPackageManager(folder: string, app?: string): Promise<PackageManagerName> {
  const project = app ?? workspaceAround(folder)
  const name = (project && (await detect({ cwd: project }))?.name) ?? getUserAgent()
  return PACKAGE_MANAGERS.find((known) => known === name) ?? 'npm'
}

/** Resolves to undefined on success, and else to the cause. */
export async function install(
  packageManager: PackageManagerName,
  cwd: string,
  { onProgress, signal }: StepOptions,
): Promise<string | undefined> {
  onProgress?.(`Installing dependencies with ${packageManager}`)
  // In CI, pnpm would refuse to write the lock file, and with NODE_ENV=production npm would skip the tools.
  const flags = { npm: ['--include=dev'], pnpm: ['--no-frozen-lockfile'], yarn: [], bun: [] }[packageManager]
  const failure = await runQuietly(packageManager, ['install', ...flags], cwd, signal)
  // Ctrl-C reaches the child too, and on a busy machine its end can be seen before our own signal.
  if (failure !== undefined) await setTimeout(100)
  const workspace = workspaceAround(cwd)
  // From any folder of a monorepo, pnpm installs only the packages that the monorepo lists.
  if (failure !== undefined || workspace === undefined || installedFolder(TOOL_NAME, cwd)) return failure
  return `${packageManager} installed the workspace in ${workspace}, which does not list this folder. Add it there`
}

/** Without git, or inside a repository, there is nothing to do. */
export async function initGit(root: string): Promise<void> {
  const failure = await runQuietly('git', ['rev-parse', '--git-dir'], root)
  if (failure !== undefined) await runQuietly('git', ['init', '--quiet'], root)
}
