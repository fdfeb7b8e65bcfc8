// Real linkers make libraries that a phone can load, and others that it cannot.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { doctor } from '../../src/commands/doctor/index.js'
import { check } from '../../src/index.js'
import { androidFaultOf, iosFaultOf } from '../../src/package/declaration/prebuilt.js'
import { declare } from '../support/declaration.js'
import { smallPackage } from '../support/small-package.js'
import { scratch, writeFiles } from '../support/workspace.js'
import { outputOf } from './harness/process.js'
import { tool } from './harness/toolchains.js'

const ARM = 'aarch64-linux-gnu-g++'
const pages = (size: number) => `-Wl,-z,max-page-size=${size}`

async function compiled(compiler: Parameters<typeof tool>[0], name: string, ...flags: string[]) {
  const cwd = scratch({ 'scan.cpp': 'extern "C" int puts(const char*); int scan() { return puts("a"); }' })
  const isArchive = name.endsWith('.a')
  const output = isArchive ? ['-c', '-o', 'a-long-name-of-an-object.o'] : ['-shared', '-fPIC', '-o', name]
  await outputOf([await tool(compiler), 'scan.cpp', ...output, ...flags], { cwd })
  if (isArchive) await outputOf(['ar', 'rc', name, 'a-long-name-of-an-object.o'], { cwd })
  return path.join(cwd, name)
}

describe('for Android', () => {
  test.each([
    ['16 KB pages', ARM, 'libscan.so', ['-nostdlib', pages(16384), '-Wl,-soname,libscan.so'], undefined],
    ['a static library', ARM, 'libscan.a', [], undefined],
    ['4 KB pages', ARM, 'libscan.so', ['-nostdlib', pages(4096)], 'aligned to 4 KB pages'],
    [
      'another processor',
      'clang++',
      'libscan.a',
      ['--target=armv7-linux-androideabi'],
      'built for armeabi-v7a',
    ],
    ["Linux's C library", ARM, 'libscan.so', [pages(16384)], 'needs `lib'],
    [
      'a numbered soname',
      ARM,
      'libscan.so',
      ['-nostdlib', '-Wl,-soname,libscan.so.1'],
      'soname `libscan.so.1`',
    ],
    ["Apple's format", 'clang++', 'libscan.a', ['--target=arm64-apple-ios15'], "Apple's systems"],
  ] as const)('%s', async (_, compiler, name, flags, cause) => {
    const fault = androidFaultOf(await compiled(compiler, name, ...flags), 'arm64-v8a')
    expect(fault?.cause).toEqual(cause && expect.stringContaining(cause))
  })

  test('a library that is cut off anywhere is read without an exception', async () => {
    const bytes = readFileSync(await compiled(ARM, 'libscan.so'))
    for (let length = 0; length < 20; length++) {
      const folder = scratch({ 'libscan.so': bytes.subarray(0, length) })
      expect(androidFaultOf(path.join(folder, 'libscan.so'), 'x86')).toBeDefined()
    }
  })
})

describe('for iOS', () => {
  const builtFor = (target: string, name = 'libscan.a') => compiled('clang++', name, `--target=${target}`)

  test.each([
    ['arm64-apple-ios15', 'libscan.a', undefined],
    ['arm64-apple-ios15', 'scan.a', 'finds only `libscan.a`'],
    ['arm64-apple-ios15-simulator', 'libscan.a', 'built for iOS Simulator'],
    ['arm64-apple-macos13', 'libscan.a', 'built for macOS'],
    ['x86_64-apple-macos13', 'libscan.a', 'built for x86_64'],
    ['aarch64-linux-android', 'libscan.a', 'built for Android or Linux'],
  ])('%s as %s', async (target, name, cause) => {
    expect(iosFaultOf(await builtFor(target, name))?.cause).toEqual(cause && expect.stringContaining(cause))
  })

  test('a universal framework needs one slice for iPhones', async () => {
    async function faultWith(target: string) {
      const slices = [await builtFor('x86_64-apple-ios15-simulator'), await builtFor(target)].map((file) =>
        readFileSync(file),
      )
      const header = Buffer.alloc(48)
      const words = [
        0xcafebabe,
        2,
        0x1000007,
        3,
        48,
        slices[0].length,
        0,
        0x100000c,
        0,
        48 + slices[0].length,
      ]
      words.forEach((word, index) => header.writeUInt32BE(word, 4 * index))
      const folder = scratch({ 'Scan.framework/Scan': Buffer.concat([header, ...slices]) })
      return iosFaultOf(path.join(folder, 'Scan.framework'))?.cause
    }
    expect(await faultWith('arm64-apple-ios15')).toBeUndefined()
    expect(await faultWith('arm64-apple-macos13')).toBe('is built for macOS')
  })

  test.each([
    ['', undefined],
    ['<key>SupportedPlatformVariant</key><string>simulator</string>', 'has no build for iPhones'],
  ])('an xcframework with the variant %j', (variant, cause) => {
    const library = `<dict><key>SupportedPlatform</key><string>ios</string>${variant}</dict>`
    const folder = scratch({ 'A.xcframework/Info.plist': `<dict><array>${library}</array></dict>` })
    expect(iosFaultOf(path.join(folder, 'A.xcframework'))?.cause).toBe(cause)
  })
})

describe('in a package', () => {
  const fresh = smallPackage()
  let root: string
  beforeAll(async () => {
    root = fresh()
    const library = readFileSync(await compiled(ARM, 'libscan.so', '-nostdlib', pages(4096)))
    writeFiles(root, { 'libs/arm64-v8a/libscan.so': library })
    declare(root, { android: { libraries: ['libs/{abi}/libscan.so'] } })
  })

  test('`check` warns, and `doctor` fails', async () => {
    const found = { code: 'unloadable-library', help: expect.stringContaining('max-page-size=16384') }
    expect((await check({ cwd: root })).diagnostics).toMatchObject([{ ...found, severity: 'warning' }])
    expect((await doctor(root)).diagnostics).toContainEqual(
      expect.objectContaining({ ...found, severity: 'error' }),
    )
  })
})
