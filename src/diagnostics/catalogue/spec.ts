import { error } from './entry.js'

export const SPEC_CODES = {
  'missing-package': error('A spec imports a package that is not installed.'),
}
