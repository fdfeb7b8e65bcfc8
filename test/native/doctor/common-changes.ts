// Changes that are a mistake in one place and fine in another.
import { CMAKE, CONFIG, replace, set, SOURCE, append, GRADLE, write, type Change } from './planting.js'
import { generate } from '../../../src/index.js'
import { read, writeFiles } from '../../support/workspace.js'

export const OURS = 'com.margelo.nitro.probekit'
export const configured = (android: string) => replace(CONFIG, 'android: {}', `android: { ${android} }`)
export const including = (header: string) => replace(SOURCE, /\n/, `\n#include ${header}\n`)
export const listing = (sources: string) => replace(CMAKE, '${PLUGIN_SOURCES}', sources)
export const desktop = (value: object) => set('frame-plugin/desktop', value)
export const inClass = (file: string, member: string) => replace(file, /^\}(;?)$/m, `  ${member}\n}$1`)
export const script = (text: string) => [
  append(GRADLE, 'apply from: "./more.gradle"'),
  write({ 'android/more.gradle': `\n${text}\n` }),
]
export const copy =
  (from: string, to: string): Change =>
  (root) =>
    writeFiles(root, { [to]: read(root, from) })
export const regenerated: Change = (root) => generate({ cwd: root })
