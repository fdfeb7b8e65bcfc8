// Preloaded into every Node process of the tests. Most of them end within seconds, and spend a third of their CPU time on
// optimizing code that they will not run again. Later versions of V8 do not have this flag.
if (process.versions.node.startsWith('20.'))
  process.getBuiltinModule('v8').setFlagsFromString('--interrupt-budget=2000000')
