import { toolFile } from '../../../../emit/file.js'
import { staticTemplate } from '../../../../emit/render.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { swiftTypes } from './members.js'

export const ROUNDED_DATES: Patch = {
  name: 'swift-rounded-dates',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => swiftTypes(model).some(({ kind }) => kind === 'date'),
  apply: (output) =>
    output.add(
      toolFile(
        'nitrogen/generated/ios/swift/Date+Rounded.swift',
        staticTemplate('patches/Date+Rounded.swift'),
      ),
    ),
}
