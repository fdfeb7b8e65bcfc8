// `npm run examples`: writes `output/` again beside each example's spec. An argument names another folder to write to.
import { cpSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { globSync } from 'tinyglobby'
import { create } from '../dist/index.js'

const EXAMPLES = fileURLToPath(new URL('.', import.meta.url))
const CHANGES_WITH_EACH_BUILD = ['.frame-plugin', 'frame-plugin.lock.json']

/** Under their own names, these would hide files and diffs in this repository too. */
function disarmGitFiles(root) {
  for (const file of globSync('**/.git{ignore,attributes}', { cwd: root, dot: true, absolute: true }))
    renameSync(file, path.join(path.dirname(file), path.basename(file).replace('.', '_')))
}

async function refresh(spec, destination) {
  const name = path.dirname(spec)
  const stage = mkdtempSync(path.join(tmpdir(), 'frame-plugin-example-'))
  try {
    const { dir, diagnostics } = await create({
      dir: path.join(stage, name),
      spec: path.join(EXAMPLES, spec),
      pm: 'npm',
      install: false,
      git: false,
    })
    if (diagnostics.length > 0) throw new Error(`${spec}: ${diagnostics[0].message}`)
    for (const part of CHANGES_WITH_EACH_BUILD) rmSync(path.join(dir, part), { recursive: true, force: true })
    disarmGitFiles(dir)
    const output = path.join(destination, name, 'output')
    rmSync(output, { recursive: true, force: true })
    cpSync(dir, output, { recursive: true })
  } finally {
    rmSync(stage, { recursive: true, force: true })
  }
}

for (const spec of globSync('*/*.plugin.ts', { cwd: EXAMPLES }))
  await refresh(spec, process.argv[2] ?? EXAMPLES)
