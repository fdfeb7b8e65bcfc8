// Runs an app's modules in Node, compiled by Expo's own Babel preset and so by the real worklets plugin.
import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const compiled = new Map<string, string>()

/** `standIns` replaces modules by the text of their import. `root` must hold a `node_modules`. */
export function createLoader(root: string, standIns: Record<string, unknown>) {
  const requireInstalled = createRequire(path.join(root, 'index.js'))
  const modules = new Map<string, { exports: object }>()

  function compile(file: string) {
    const caller = { name: 'metro', bundler: 'metro', platform: 'ios', engine: 'hermes', projectRoot: root }
    const presets = [[requireInstalled.resolve('babel-preset-expo'), { worklets: false, reanimated: false }]]
    const plugins = [requireInstalled.resolve('react-native-worklets/plugin')]
    const options = { cwd: root, babelrc: false, configFile: false, caller, presets, plugins }
    if (!compiled.has(file))
      compiled.set(file, requireInstalled('@babel/core').transformFileSync(file, options).code)
    return compiled.get(file)!
  }

  function requireFrom(folder: string) {
    const require = (name: string) => {
      if (name in standIns) return standIns[name]
      return name.startsWith('.') ? load(path.join(folder, name)) : requireInstalled(name)
    }
    const context = (directory: string, recursive: boolean, filter: RegExp) => {
      const names = readdirSync(path.join(folder, directory), { recursive }).map((name) => `./${name}`)
      const keys = () => names.filter((name) => filter.test(name)).sort()
      return Object.assign(requireFrom(path.join(folder, directory)), { keys })
    }
    return Object.assign(require, { context })
  }

  function load(name: string) {
    const file = ['.ts', '.tsx', '']
      .map((extension) => path.resolve(root, name + extension))
      .find(existsSync)!
    if (!modules.has(file)) {
      const module = { exports: {} }
      modules.set(file, module)
      const run = new Function('module', 'exports', 'require', compile(file))
      run(module, module.exports, requireFrom(path.dirname(file)))
    }
    return modules.get(file)!.exports
  }
  return load
}
