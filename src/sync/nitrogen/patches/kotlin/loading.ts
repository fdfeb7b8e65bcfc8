import { targetsPlatform } from '../../../../model/queries.js'
import type { Patch } from '../patch.js'

/**
 * The app loads the library as it starts, so on a phone whose ABI the plugin lacks, the whole app would die. With the
 * error only logged, nothing is registered, and the generated JS says that the plugin is not linked.
 */
export const survivedLoading: Patch = (output, model, pkg) => {
  if (!targetsPlatform(model, 'android')) return
  output.edit(`/${pkg.androidCxxLibName}OnLoad.kt`, (text) =>
    text.replace(/(?<=^ +)throw e$/m, 'if (e !is UnsatisfiedLinkError) throw e'),
  )
}
