import { describeEcho } from './suite.js'

describeEcho({ language: 'c++' })
