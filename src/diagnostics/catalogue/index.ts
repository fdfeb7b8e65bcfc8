// Codes are public: CI scripts match on them, so one is never renamed or given another meaning.
import { BUILD_CODES, DOCTOR_CODES, GENERATE_CODES } from './commands.js'
import { RULE_CODES } from './rules.js'
import { SPEC_CODES } from './spec.js'

export const CATALOGUE = { ...SPEC_CODES, ...RULE_CODES, ...GENERATE_CODES, ...DOCTOR_CODES, ...BUILD_CODES }

export type DiagnosticCode = keyof typeof CATALOGUE
