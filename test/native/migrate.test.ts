// Published plugins for VisionCamera 3 and 4, as npm has them.
import path from 'node:path'
import { expect, test } from 'vitest'
import { isError } from '../../src/diagnostics/diagnostic.js'
import { check, generate } from '../../src/index.js'
import { installed } from '../support/packages.js'
import { cli, read, scratch, snapshot } from '../support/workspace.js'
import { compile, LANGUAGES } from './harness/index.js'

const OLD = [
  ['vision-camera-resize-plugin', '3.2.0', ['Resize'], 'ios/ResizePlugin.mm:'],
  [
    'react-native-vision-camera-text-recognition',
    '3.1.1',
    ['ScanText', 'Translate'],
    'ios/VisionCameraTextRecognition.swift:',
  ],
  ['@bear-block/vision-camera-ocr', '1.1.2', ['DetectText'], 'OcrFrameProcessor.m:'],
  [
    'react-native-vision-camera-mlkit',
    '0.1.0',
    ['BarcodeScannerProcessor', 'ImageLabeler', 'ObjectDetector', 'TextRecognizer'],
    'VisionCameraMLkit.mm:',
  ],
] as const

test.each(OLD)(
  '%s %s gives a package that checks, generates and compiles',
  async (name, _, plugins, callback) => {
    const source = path.join(
      await installed(Object.fromEntries(OLD.map(([one, version]) => [one, version]))),
      name,
    )
    const [before, root] = [snapshot(source), scratch()]
    expect(cli(['migrate', source, root, '--no-install', '--no-example', '--no-git'], scratch()).status).toBe(
      0,
    )
    expect(snapshot(source)).toEqual(before)
    expect(
      Object.keys(JSON.parse(read(root, 'nitro.json')).autolinking)
        .map((one) => one.replace(/Factory$/, ''))
        .sort(),
    ).toEqual(plugins)
    expect(read(root, `ios/Hybrid${plugins[0]}.swift`)).toContain(callback)
    expect(
      [...(await check({ cwd: root })).diagnostics, ...(await generate({ cwd: root })).diagnostics].filter(
        isError,
      ),
    ).toEqual([])
    for (const language of LANGUAGES) expect(await compile(root, language), language).toEqual([])
  },
)
