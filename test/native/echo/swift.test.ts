import { describeEcho } from './suite.js'

describeEcho({ language: 'swift' }, 'optimised Swift')
