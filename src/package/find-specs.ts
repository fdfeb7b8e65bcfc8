import path from 'node:path'
import { sourceFiles } from '../files/folders.js'

const NATIVE_FOLDERS = ['android', 'ios', 'cpp']

/** A package's specs. A hand-written `*.nitro.ts` is one too, so that an adopted module loses none. */
export function findSpecs(root: string): string[] {
  return sourceFiles(root, [...NATIVE_FOLDERS, 'src/generated'])
    .filter((file) => /\.(plugin|nitro)\.ts$/.test(file))
    .map((file) => path.join(root, file))
}
