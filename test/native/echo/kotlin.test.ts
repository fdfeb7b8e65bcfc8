import { CHECKED_JNI, JNI_COMPLAINT, shrunk } from '../harness/android.js'
import { describeEcho } from './suite.js'

describeEcho({
  language: 'kotlin',
  packages: 2,
  env: CHECKED_JNI,
  forbiddenOutput: JNI_COMPLAINT,
  changeBuilt: async (built, root) => [built, await shrunk(root)],
})
