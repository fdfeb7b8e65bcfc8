// `npm run test:slow` runs the native and e2e tests in full: with the wide searches, and with npm's newest versions.
// CI runs a sample of them, which keeps a case of each kind of fault.
export const IS_SLOW = process.env.SLOW_TESTS !== undefined

/** The cases that only `npm run test:slow` adds to a list. */
export const slowOnly = <T>(...cases: T[]): T[] => (IS_SLOW ? cases : [])
