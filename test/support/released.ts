// The tool as it was released, built from this repository's history.
import { execFileSync, spawnSync } from 'node:child_process'
import path from 'node:path'
import { extract } from 'tar'
import { cached } from './packages.js'
import { REPOSITORY } from './workspace.js'

export const RELEASE = '4c86060'
export const SECOND_RELEASE = '43469b3'

function checkOut(commit: string, folder: string) {
  const archive = path.join(folder, 'release.tar')
  const { status, stderr } = spawnSync('git', ['archive', '--output', archive, commit], { cwd: REPOSITORY })
  if (status !== 0)
    throw new Error(
      `This test needs commit ${commit}. In a shallow clone, run \`git fetch --unshallow\`.\n${stderr}`,
    )
  extract({ file: archive, cwd: folder, sync: true })
}

/** Gives a function that runs a command of the released CLI, and throws if it fails. */
export async function releasedTool(commit = RELEASE) {
  const home = await cached('released', commit, (folder) => {
    checkOut(commit, folder)
    execFileSync('npm', ['ci', '--ignore-scripts'], { cwd: folder, stdio: 'pipe' })
    execFileSync('npm', ['run', 'build'], { cwd: folder, stdio: 'pipe' })
  })
  return (args: string[], cwd: string) =>
    execFileSync(process.execPath, [path.join(home, 'bin/frame-plugin.js'), ...args], { cwd, stdio: 'pipe' })
}

export const releasedFile = (name: string) =>
  execFileSync('git', ['show', `${RELEASE}:${name}`], { cwd: REPOSITORY, encoding: 'utf8' })
