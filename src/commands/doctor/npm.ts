import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import spawn from 'cross-spawn'

type Listing = { files: { path: string }[] }

/**
 * Which of these files npm would publish, or undefined if it does not say. They are written to a temporary folder,
 * since npm before 11 runs a package's `prepare` script even under `--ignore-scripts`.
 */
export function packedOf(texts: Record<string, string>): string[] | undefined {
  const home = mkdtempSync(path.join(tmpdir(), 'frame-plugin-pack-'))
  const cwd = path.join(home, 'package')
  try {
    for (const [name, text] of Object.entries(texts)) {
      mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true })
      writeFileSync(path.join(cwd, name), text)
    }
    // Under `npm run`, these would aim it at the project that started us.
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)))
    const quiet = ['--offline', '--no-update-notifier', '--cache', path.join(home, 'cache')]
    const options = { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 120_000 } as const
    const { status, stdout } = spawn.sync(
      'npm',
      ['pack', '--dry-run', '--json', '--ignore-scripts', ...quiet],
      options,
    )
    if (status !== 0) return undefined
    const [listing] = Object.values(JSON.parse(stdout) as Record<string, Listing>)
    return listing?.files.map((file) => file.path)
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return undefined
    throw thrown
  } finally {
    rmSync(home, { recursive: true, force: true })
  }
}
