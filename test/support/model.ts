import path from 'node:path'
import { analyze } from '../../src/package/analyze.js'
import { finalize, isError } from '../../src/diagnostics/diagnostic.js'
import type { Package } from '../../src/model/types.js'

export const TEST_PACKAGE: Package = {
  packageName: 'react-native-probe-kit',
  iosModuleName: 'ProbeKit',
  androidCxxLibName: 'ProbeKit',
  cxxNamespace: ['probekit'],
  androidNamespace: ['probekit'],
  autolinking: {},
}

const ROOT = path.resolve('/probe-kit')

/** Analyzes specs that exist only in memory: one text, or several files by their path in `src/`. */
export function analyzeText(spec: string | Record<string, string>, root = ROOT) {
  const files = typeof spec === 'string' ? { 'Probe.plugin.ts': spec } : spec
  const overlay = new Map(Object.entries(files).map(([name, text]) => [path.join(root, 'src', name), text]))
  // In the order of `findSpecs`: of two inline unions with the same members, the first sets the order of both.
  const specs = [...overlay.keys()].filter((file) => /\.(plugin|nitro)\.ts$/.test(file)).sort()
  const { model, diagnostics } = analyze(specs, { root, pkg: TEST_PACKAGE, overlay })
  return { model, diagnostics: finalize(diagnostics, root) }
}

/** The model of a spec that must be valid. */
export function modelOf(spec: string | Record<string, string>, root?: string) {
  const { model, diagnostics } = analyzeText(spec, root)
  const errors = diagnostics.filter(isError).map(({ file, line, message }) => `${file}:${line} ${message}`)
  if (errors.length > 0) throw new Error(errors.join('\n'))
  return model
}
