// The seconds that each test file takes: printed after a run, recorded in times.json, and used to order the next run.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { BaseSequencer } from 'vitest/node'

const REPOSITORY = fileURLToPath(new URL('..', import.meta.url))
const RECORD = path.join(REPOSITORY, '.ci/times.json')

const nameOf = ({ moduleId }) => path.relative(REPOSITORY, moduleId).replaceAll(path.sep, '/')
const readRecord = () => JSON.parse(readFileSync(RECORD, 'utf8'))

/** A long file that starts late would end the run on one core. A file with no record may be long, so it goes first. */
export class LongestFirst extends BaseSequencer {
  async sort(files) {
    const record = readRecord()
    const secondsOf = (file) => record[nameOf(file)] ?? Number.MAX_SAFE_INTEGER
    return files.toSorted((one, other) => secondsOf(other) - secondsOf(one))
  }
}

function timeOf(testModule) {
  const { collectDuration, duration } = testModule.diagnostic()
  return [nameOf(testModule), Math.ceil((collectDuration + duration) / 1000)]
}

/** Files that did not run keep their times, unless they have been deleted. */
function record(times) {
  const all = Object.entries({ ...readRecord(), ...Object.fromEntries(times) })
  const kept = all.filter(([name]) => existsSync(path.join(REPOSITORY, name))).sort()
  writeFileSync(RECORD, `${JSON.stringify(Object.fromEntries(kept), null, 2)}\n`)
}

export const timesReporter = {
  onTestRunEnd(testModules) {
    const times = testModules.map(timeOf).sort(([, one], [, other]) => other - one)
    for (const [name, seconds] of times) console.log(`${String(seconds).padStart(6)} s  ${name}`)
    if (process.env.RECORD_TIMES) record(times)
  },
}
