// Plain values are what the two modes pass differently. The whole table runs optimised, as a plugin's builds are.
import { SMALL_STRUCTS } from '../../support/type-table.js'
import { describeEcho } from './suite.js'

const rows = [...Object.keys(SMALL_STRUCTS), 'shape']

describeEcho({ language: 'swift', build: { debug: true }, rows }, 'unoptimised Swift')
