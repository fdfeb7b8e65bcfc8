// Shows that the compile checks can fail. Each plugin's class gets the fault that it is named after.
import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { generatedPackage } from '../support/generated.js'
import { compile } from './harness/index.js'

const NAMES = ['Sound', 'Signature', 'Import', 'Override']
const KOTLIN = 'android/src/main/java/com/margelo/nitro/probekit'

let root: string
beforeAll(async () => {
  const templates = NAMES.flatMap((name) => [
    ['brightness', `${name}Check`, { ios: 'swift', android: 'kotlin' }],
    ['brightness', `${name}Cpp`, { ios: 'c++', android: 'c++' }],
  ])
  root = await generatedPackage({ templates })
})

/** Compiles with the faults in place, and gives what was reported about each file. */
async function reportOn(language, faults: [file: string, right: string | RegExp, wrong: string][]) {
  const originals = faults.map(([file, right, wrong]) => {
    const original = readFileSync(path.join(root, file), 'utf8')
    expect(original).toMatch(right)
    writeFileSync(path.join(root, file), original.replace(right, wrong))
    return [path.join(root, file), original]
  })
  const report = {}
  for (const { file, message } of await compile(root, language)) {
    const name = path.basename(file)
    report[name] = `${report[name] ?? ''}${message}\n`
  }
  for (const [file, original] of originals) writeFileSync(file, original)
  return report
}

test('Swift rejects a wrong signature and a missing import', async () => {
  const report = await reportOn('swift', [
    ['ios/HybridSignatureCheck.swift', 'func measure(frame:', 'func measure(of frame:'],
    ['ios/HybridImportCheck.swift', 'import VisionCamera', ''],
  ])
  expect(report).toEqual({
    'HybridSignatureCheck.swift': expect.stringMatching(/different argument labels|does not conform/),
    'HybridImportCheck.swift': expect.stringContaining("cannot find type 'HybridFrameSpec'"),
  })
})

test('Swift rejects a missing return, which type checking alone lets pass', async () => {
  const report = await reportOn('swift', [
    ['ios/HybridOverrideCheck.swift', 'return try image', '_ = try image'],
  ])
  expect(report).toEqual({ 'HybridOverrideCheck.swift': expect.stringContaining('missing return') })
})

test('Kotlin rejects a wrong signature, a missing import and a missing override', async () => {
  const report = await reportOn('kotlin', [
    [`${KOTLIN}/HybridSignatureCheck.kt`, 'frame: HybridFrameSpec', 'frame: HybridFrameSpec, extra: Int'],
    [`${KOTLIN}/HybridImportCheck.kt`, /import .*\.HybridFrameSpec/, ''],
    [`${KOTLIN}/HybridOverrideCheck.kt`, 'override fun', 'fun'],
  ])
  expect(report).toEqual({
    'HybridSignatureCheck.kt': expect.stringContaining('overrides nothing'),
    'HybridImportCheck.kt': expect.stringContaining("unresolved reference 'HybridFrameSpec'"),
    'HybridOverrideCheck.kt': expect.stringContaining("needs an 'override' modifier"),
  })
})

test('C++ rejects a wrong signature, a missing include and a missing override', async () => {
  const report = await reportOn('c++', [
    ['cpp/HybridSignatureCpp.hpp', '& frame)', '& frame, int extra)'],
    ['cpp/HybridImportCpp.cpp', /#include ".*Frames.hpp"/, ''],
    ['cpp/HybridOverrideCpp.hpp', ') override;', ');'],
  ])
  expect(report).toMatchObject({
    'HybridSignatureCpp.hpp': expect.stringContaining('does not override'),
    'classes.cpp': expect.stringContaining('HybridSignatureCpp is abstract'),
    'HybridImportCpp.cpp': expect.stringContaining('FrameImage'),
    'HybridOverrideCpp.hpp': expect.stringContaining('can be marked override'),
  })
  expect(Object.keys(report).join()).not.toContain('Sound')
})
