import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import type { Build } from '../backend.js'
import { digest, produce } from '../cache.js'
import { MissingTool } from '../failures.js'
import { locate, Tool } from '../tool.js'
import { IS_LINUX } from './linux.js'

const INSTALL = 'Install Swift 6 or later and put `swiftc` on the PATH (on macOS: install Xcode)'

export interface SwiftToolchain {
  swiftc: Tool
  /** Swift's own Clang, which alone knows its calling convention. */
  clang: Tool
  /** Holds `<swift/bridging>`. */
  include: string
  /** Such as `6.0`. */
  release: string
}

export type SwiftBuild = Build & { toolchain: SwiftToolchain }

interface TargetInfo {
  compilerVersion: string
  paths: { runtimeResourcePath: string }
}

export async function findSwift(): Promise<SwiftToolchain> {
  const file = locate('swiftc')
  if (file === undefined) throw new MissingTool('No Swift compiler was found', INSTALL)
  const swiftc = new Tool(file, INSTALL)
  const info = await produce(`swift-${digest(swiftc.identity)}.json`, async (output) =>
    writeFileSync(output, await swiftc.run(['-print-target-info'], 'runtime')),
  )
  const { compilerVersion, paths } = JSON.parse(readFileSync(info, 'utf8')) as TargetInfo
  const release = /Swift version (\d+\.\d+)/.exec(compilerVersion)?.[1] ?? ''
  if (!(parseInt(release) >= 6))
    throw new MissingTool(`${file} is ${compilerVersion}, which is too old`, INSTALL)
  const clang = [realpathSync(file), file]
    .map((one) => path.join(path.dirname(one), 'clang++'))
    .find((one) => existsSync(one))
  if (clang === undefined) throw new MissingTool(`There is no \`clang++\` beside ${file}`, INSTALL)
  if (IS_LINUX && !existsSync(path.join(paths.runtimeResourcePath, 'linux/libswiftCxx.a')))
    throw new MissingTool(
      `${file} lacks libswiftCxx, as Debian's package does`,
      'Install the toolchain from swift.org',
    )
  const include = path.resolve(paths.runtimeResourcePath, '../../include')
  return { swiftc, clang: new Tool(clang, INSTALL), include, release }
}
