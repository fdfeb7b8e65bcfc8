/** Empty, except in vitest, which takes `imported.mts` for this file. */
export const imported: Record<string, { loaded?: unknown; cause?: unknown } | undefined> = {}
