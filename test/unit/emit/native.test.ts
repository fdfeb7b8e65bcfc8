import { expect, test } from 'vitest'
import { memberStubs } from '../../../src/emit/native/members.js'
import { modelOf, TEST_PACKAGE } from '../../support/model.js'
import { plugin } from '../../support/spec-text.js'

function stubOf(member, language) {
  const model = modelOf(plugin(member))
  const [{ code, definition }] = memberStubs(model.objects[0], language, model, TEST_PACKAGE)
  return definition ?? code
}

test.each([
  ['swift', '`FrameImage(…)`'],
  ['kotlin', '`FrameImage(…).copy()`'],
  ['c++', '`FrameImage(…).copy()`'],
])('an async stub in %s says how to secure the frames inside a struct', (language, call) => {
  expect(stubOf('run(pair: { left: Frame; right: Frame }): Promise<void>', language)).toContain(
    `// Unwrap what \`pair\` holds with ${call} here, before the Promise starts.`,
  )
})

test("a callback's frames are not the method's to unwrap", () => {
  expect(stubOf('listen(on: (frame: Frame) => void): void', 'swift')).not.toContain('FrameImage')
})
