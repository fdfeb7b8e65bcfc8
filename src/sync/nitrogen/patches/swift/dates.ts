import { staticTemplate } from '../../../../emit/render.js'
import { EVERY_NITROGEN, type Patch } from '../patch.js'
import { extensionFile, swiftTypes } from './members.js'

export const ROUNDED_DATES: Patch = {
  name: 'swift-rounded-dates',
  versions: EVERY_NITROGEN,
  isNeeded: (model) => swiftTypes(model).some(({ kind }) => kind === 'date'),
  apply: (output, _, pkg) =>
    output.add(extensionFile('Date+Rounded', pkg, staticTemplate('patches/Date+Rounded.swift'))),
}
