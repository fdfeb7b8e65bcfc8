// Swift is compiled as the desktop build does it. Only the warnings, which that build drops, need a command of our own.
import { existsSync, symlinkSync, writeFileSync, mkdirSync } from 'node:fs'
import path from 'node:path'
import { buildAddon } from '../../../src/desktop/build.js'
import { swiftcArguments } from '../../../src/desktop/swift/module.js'
import { compilePrerequisites } from '../../../src/desktop/swift/prerequisites.js'
import { findSwift } from '../../../src/desktop/swift/toolchain.js'
import { readPackage, type PackageConfig } from '../../../src/package/config.js'
import { readDeclaration } from '../../../src/package/declaration/index.js'
import { platformModules } from '../../support/packages.js'
import { problemsIn } from './problems.js'
import { execute, outputOf } from './process.js'
import type { Program } from './sources.js'

async function installedPackage(root: string) {
  const modules = path.join(root, 'node_modules')
  if (!existsSync(modules)) symlinkSync(await platformModules(), modules)
  const config = readPackage(root) as PackageConfig
  return { ...config, ...readDeclaration(config) }
}

export async function compileSwift(root: string) {
  const toolchain = await findSwift()
  const { module, objects } = await compilePrerequisites({ ...(await installedPackage(root)), toolchain })
  await objects
  // Type checking alone misses a missing return.
  return problemsIn(
    await execute([toolchain.swiftc.file, ...swiftcArguments(module), '-emit-sil', '-o', '/dev/null']),
    root,
  )
}

const SWIFT_ENTRY = `
@_cdecl("runProgram") public func runProgram() {
  try! Program.main(ProcessInfo.processInfo.environment["ARGUMENTS"]!.split(separator: "\\n"))
  fflush(nil)
}`
const CPP_ENTRY = 'extern "C" void runProgram();\nstatic const int onLoad = (runProgram(), 0);\n'

/** `main` declares `Program.main(_:)`, inside the package's module. It runs when Node loads the addon. */
export async function runSwift(root: string, { main, args = [] }: Program) {
  mkdirSync(path.join(root, 'cpp'), { recursive: true })
  writeFileSync(path.join(root, 'ios/Program.swift'), main + SWIFT_ENTRY)
  writeFileSync(path.join(root, 'cpp/Program.cpp'), CPP_ENTRY)
  const { addon } = await buildAddon(await installedPackage(root), 'swift', { debug: true })
  const load = 'process.dlopen({ exports: {} }, process.argv[1])'
  return outputOf([process.execPath, '-e', load, addon], { env: { ARGUMENTS: args.join('\n') } })
}
