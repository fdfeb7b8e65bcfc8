import type { Model } from '../../model/types.js'
import { toolFile, type OutputFile } from '../file.js'
import { staticTemplate } from '../render.js'

/** The author's types as written, and the `FramePlugin` that they then import in place of this tool's. */
export function emitPublicTypes({ publicFiles }: Model): OutputFile[] {
  const isNeeded = publicFiles.some(({ contents }) => contents.includes("./FramePlugin'"))
  const base = isNeeded
    ? [{ path: 'FramePlugin.ts', contents: staticTemplate('nitro/FramePlugin.ts.txt') }]
    : []
  return [...base, ...publicFiles].map(({ path, contents }) => toolFile(`src/generated/${path}`, contents))
}
