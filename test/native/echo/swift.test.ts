import { describeEcho } from './suite.js'

describeEcho({ language: 'swift', randomCount: 0 }, 'optimised Swift')
