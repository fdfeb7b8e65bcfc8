// The stubs that echo classes replace, under other names, so that the same build shows that they compile.
import { classPath } from '../../../src/emit/native/paths.js'
import type { HybridObject, Language } from '../../../src/model/types.js'
import { TEST_PACKAGE } from '../../support/model.js'
import { read } from '../../support/workspace.js'

export function renamedStubs(root: string, objects: HybridObject[], language: Language) {
  const renamed = (text: string, { name }: HybridObject) =>
    text.replace(new RegExp(`\\bHybrid${name}\\b`, 'g'), `Stub${name}`)
  const stubs = objects.flatMap((object) => {
    const file = classPath(object, language, TEST_PACKAGE)
    const files = language === 'c++' ? [file, file.replace(/hpp$/, 'cpp')] : [file]
    return files.map((one) => [renamed(one, object), renamed(read(root, one), object)])
  })
  if (language !== 'c++') return Object.fromEntries(stubs)
  // One source, as each would parse Nitro's headers again.
  const isSource = ([file]: string[]) => file.endsWith('.cpp')
  const sources = stubs.filter(isSource).map(([, text]) => text)
  return { ...Object.fromEntries(stubs.filter((one) => !isSource(one))), 'cpp/Stubs.cpp': sources.join('\n') }
}
