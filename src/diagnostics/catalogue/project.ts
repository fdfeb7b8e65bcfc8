import { error } from './entry.js'

export const PROJECT_CODES = {
  'invalid-config': error('`package.json` or `nitro.json` cannot be read, or holds a wrong value.'),
}
