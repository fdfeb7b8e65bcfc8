// Nitrogen's process.
import { execFile } from 'node:child_process'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { readJsonIfValid } from '../../files/json.js'
import { nitrogenFolder, TOOL_ROOT } from '../../package/tool.js'
import { failureFrom } from './failure.js'

const PREPARE = pathToFileURL(path.join(TOOL_ROOT, 'dist/sync/nitrogen/prepare.js')).href

interface Launch {
  /** The folder with `nitro.json` and `src/`. */
  stage: string
  /** Whether the spec imports nothing but our own declarations. */
  hasOwnTypesOnly: boolean
  signal?: AbortSignal
}

function entryOf(folder: string): string {
  const { bin } =
    readJsonIfValid<{ bin?: string | { nitrogen?: string } }>(path.join(folder, 'package.json')) ?? {}
  return path.join(folder, (typeof bin === 'string' ? bin : bin?.nitrogen) ?? 'lib/index.js')
}

function environmentFor({ hasOwnTypesOnly }: Launch): NodeJS.ProcessEnv {
  const { FRAME_PLUGIN_CACHE } = process.env
  return {
    ...process.env,
    // Node parses these as it starts, and nitrogen uses no network.
    NODE_EXTRA_CA_CERTS: undefined,
    // A relative one would lie in the stage.
    FRAME_PLUGIN_CACHE: FRAME_PLUGIN_CACHE && path.resolve(FRAME_PLUGIN_CACHE),
    FRAME_PLUGIN_OWN_TYPES_ONLY: hasOwnTypesOnly ? '1' : undefined,
  }
}

/** Runs the nitrogen of the package in `root` to its end, and gives what it printed. */
export async function launchNitrogen(root: string, launch: Launch): Promise<string> {
  const { stage, signal } = launch
  const command = ['--import', PREPARE, entryOf(nitrogenFolder(root)), 'src']
  const options = { cwd: stage, env: environmentFor(launch), signal, maxBuffer: 2 ** 28 }
  try {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, command, options)
    return `${stdout}\n${stderr}`
  } catch (thrown) {
    if (signal?.aborted) throw thrown
    const { stdout = '', stderr = '' } = thrown as { stdout?: string; stderr?: string }
    throw failureFrom(`${stdout}\n${stderr}`)
  }
}
