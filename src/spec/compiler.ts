import { createRequire } from 'node:module'

// `import` would first scan all 12 MB of the compiler for its export names.
const common = createRequire(import.meta.url)('@ts-morph/common') as typeof import('@ts-morph/common')

/** ts-morph's own TypeScript, so that we read a spec with the very compiler that nitrogen uses. */
export const { ts, getLibFiles } = common
export type { ts as TS } from '@ts-morph/common'
