import { describeEcho } from './suite.js'

describeEcho({ language: 'c++', randomCountInCi: 12 })
