import { loadCompiler } from './load-compiler.js'

/** ts-morph's own TypeScript, so that we read a spec with the very compiler that nitrogen uses. */
export const { ts, getLibFiles } = loadCompiler(import.meta.url, 'specs')
export type { ts as TS } from '@ts-morph/common'
