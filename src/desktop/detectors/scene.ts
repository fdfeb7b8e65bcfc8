// A picture in which the stand-ins for Vision and ML Kit can find things.
// It is white, and each subject is a rectangle in a grey of its own. A white notch lies near the rectangle's top edge
// and a little to the left, from which a stand-in tells how the picture that it was handed is turned and flipped.
import { oneOf, UserError } from '../../diagnostics/user-error.js'
import type { PictureRect } from '../../frame-plugin.js'
import type { Pixels } from '../frames/frame-layout.js'

const KINDS = ['barcode', 'text', 'face'] as const
const BARCODE_FORMATS = [
  ...(['aztec', 'codabar', 'code-39', 'code-93', 'code-128', 'data-matrix', 'ean-8'] as const),
  ...(['ean-13', 'itf', 'pdf-417', 'qr', 'upc-a', 'upc-e'] as const),
]

/** `bounds` are fractions of the scene. Angles are degrees: clockwise, to the scene's right, and up. */
export type StagedSubject = { bounds: PictureRect } & (
  | { kind: 'barcode'; format: (typeof BARCODE_FORMATS)[number]; value?: string }
  | { kind: 'text'; text: string; confidence?: number }
  | { kind: 'face'; roll?: number; yaw?: number; pitch?: number; smiling?: number }
)

interface Area {
  left: number
  top: number
  right: number
  bottom: number
}

const WHITE = 255
const MOST_SUBJECTS = 16
const SHORTEST_SIDE = 12
const NOTCH = { x: 0.15, y: 0.1, width: 0.3, height: 0.15 }

export const greyOf = (index: number): number => 24 + 12 * index

function partOf({ left, top, right, bottom }: Area, { x, y, width, height }: PictureRect): Area {
  const across = (fraction: number): number => Math.round(left + fraction * (right - left))
  const down = (fraction: number): number => Math.round(top + fraction * (bottom - top))
  return { left: across(x), top: down(y), right: across(x + width), bottom: down(y + height) }
}

const overlap = (a: Area, b: Area): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom

function areaOf(subject: StagedSubject, earlier: Area[], scene: Area): Area {
  oneOf('kind', subject.kind, KINDS)
  if (subject.kind === 'barcode') oneOf('format', subject.format, BARCODE_FORMATS)
  const area = partOf(scene, { ...subject.bounds })
  const { left, top, right, bottom } = area
  const help = `Give each \`bounds\` of its own, in fractions between 0 and 1 and at least ${SHORTEST_SIDE} pixels each way`
  const refusal = (fault: string): UserError =>
    new UserError(`Subject ${earlier.length + 1} of the scene ${fault}`, help)
  if (!(left > 0 && top > 0 && right < scene.right && bottom < scene.bottom))
    throw refusal("reaches the scene's edge")
  if (Math.min(right - left, bottom - top) < SHORTEST_SIDE) throw refusal('is too small')
  if (earlier.some((other) => overlap(area, other))) throw refusal('overlaps another')
  return area
}

export function paintScene(subjects: readonly StagedSubject[], width: number, height: number): Pixels {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw new UserError(
      `A scene cannot be ${width} by ${height}`,
      'Give `width` and `height` in whole pixels',
    )
  if (subjects.length > MOST_SUBJECTS)
    throw new UserError(`The scene has ${subjects.length} subjects`, `Stage at most ${MOST_SUBJECTS}`)
  const data = new Uint8Array(width * height).fill(WHITE)
  const fill = ({ left, top, right, bottom }: Area, grey: number): void => {
    for (let y = top; y < bottom; y++) data.fill(grey, y * width + left, y * width + right)
  }
  const areas: Area[] = []
  for (const [index, subject] of subjects.entries()) {
    const area = areaOf(subject, areas, { left: 0, top: 0, right: width, bottom: height })
    fill(area, greyOf(index))
    fill(partOf(area, NOTCH), WHITE)
    areas.push(area)
  }
  return { width, height, data }
}
