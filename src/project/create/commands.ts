// The package manager and git.
import { existsSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import spawn from 'cross-spawn'
import { detect, getUserAgent } from 'package-manager-detector/detect'
import { PACKAGE_MANAGERS, type PackageManagerName } from '../../emit/scaffold/package-managers.js'

/** Resolves to undefined on success, and else to the end of what the command printed. */
function attempt(command: string, args: string[], cwd: string): Promise<string | undefined> {
  // Under `npx` or `npm run`, these would aim the child at the project that started us.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package_|config_(local_prefix|prefix|package|call)$)/i.test(name),
    ),
  )
  return new Promise((resolve) => {
    let output = ''
    const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] })
    for (const stream of [child.stdout, child.stderr])
      stream?.on('data', (chunk: Buffer) => (output += chunk.toString()))
    child.on('error', () => resolve(`\`${command}\` is not installed`))
    child.on('close', (status) =>
      resolve(status === 0 ? undefined : output.trim().split('\n').slice(-12).join('\n')),
    )
  })
}

/** That of the app, if there is one, and else the one that started us. */
export async function detectPackageManager(app?: string): Promise<PackageManagerName> {
  const name = (app && (await detect({ cwd: app }))?.name) ?? getUserAgent()
  return PACKAGE_MANAGERS.find((known) => known === name) ?? 'npm'
}

export function install(packageManager: PackageManagerName, cwd: string): Promise<string | undefined> {
  // In CI, pnpm would refuse to write the lock file, and with NODE_ENV=production npm would skip the tools.
  const flags = { npm: ['--include=dev'], pnpm: ['--no-frozen-lockfile'], yarn: [], bun: [] }[packageManager]
  return attempt(packageManager, ['install', ...flags], cwd)
}

/** Yarn's Plug'n'Play has no `node_modules`, which CocoaPods, Gradle and nitrogen need. */
export function configureYarn(root: string): void {
  const file = path.join(root, '.yarnrc.yml')
  if (!existsSync(file)) writeFileSync(file, 'nodeLinker: node-modules\n')
}

/** Without git, or inside a repository, there is nothing to do. */
export async function initGit(root: string): Promise<void> {
  const isOutside = await attempt('git', ['rev-parse', '--git-dir'], root)
  if (isOutside !== undefined) await attempt('git', ['init', '--quiet'], root)
}
