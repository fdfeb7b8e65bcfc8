// The first release's example app distorts boxes on iOS. Its files depend on each other, so all are replaced or none.
import path from 'node:path'
import { emitDemos, emitExampleSources, SHAPES_FILE } from '../../emit/example/index.js'
import { sourceFiles } from '../../files/folders.js'
import { hashOf } from '../../files/hash.js'
import type { Model, Package } from '../../model/types.js'
import type { Edits } from '../edits.js'

const FOLDER = 'example/src'

/** The hash of each file that was the same for every spec. */
const FIRST_RELEASE: Record<string, string> = {
  'App.tsx': 'f01a3c701ce9184a',
  'demo.ts': 'dbd0b0e4a354110a',
  'live/describe.ts': '8a0bd091c66b65f7',
  'live/findBoxes.ts': 'dd7923308f08e2e0',
  'live/sample.ts': '0794cda9ab6ce73e',
  'live/useLiveResult.ts': '47a2e8b269580d5c',
  'ui/Boxes.tsx': '503108061a91bcbb',
  'ui/CameraPermission.tsx': '2c8fdb54dd5916f0',
  'ui/CameraScreen.tsx': '7eb59f936d6635c5',
  'ui/ErrorBoundary.tsx': '5e8f0c2c20eab8ca',
  'ui/FlipButton.tsx': '33041da8a44f6ffe',
  'ui/Header.tsx': '7a0334e564f38a97',
  'ui/Notice.tsx': 'edeccd43294cc6e2',
  'ui/Pill.tsx': '28c59dc4e06aa581',
  'ui/Readout.tsx': '6a5fba02ee474343',
  'ui/Trend.tsx': 'd6ae78ff71ec7863',
  'ui/controls.tsx': '1c7a1db072211ae2',
  'ui/theme.ts': '338def533a72632b',
}

export function upgradeExampleSources(edits: Edits, model: Model, pkg: Package): void {
  if (edits.read(`${FOLDER}/live/findBoxes.ts`) === undefined || edits.read(SHAPES_FILE) !== undefined) return
  const demos = model.objects.flatMap((object) => emitDemos(object, model, pkg, false))
  const isAsWritten = (name: string): boolean => {
    const text = edits.read(`${FOLDER}/${name}`) ?? ''
    return (
      FIRST_RELEASE[name] === hashOf(text) ||
      demos.some((demo) => demo.path === `${FOLDER}/${name}` && demo.contents === text)
    )
  }
  const present = sourceFiles(path.join(edits.root, FOLDER))
  if (present.every(isAsWritten)) {
    const fresh = emitExampleSources(model, pkg).filter((file) => file.path.startsWith(FOLDER))
    const gone = present
      .map((name) => `${FOLDER}/${name}`)
      .filter((name) => !fresh.some((file) => file.path === name))
    for (const name of gone) edits.setBytes(name)
    for (const file of fresh) edits.write(file.path, file.contents)
  } else if (edits.list().length > 0) {
    edits.notes.push(
      `${FOLDER} stays as it is, since it or the spec has changed, and its boxes are distorted on iOS. For today's app, \`create\` a package with \`--spec\` and copy its ${FOLDER}.`,
    )
  }
}
