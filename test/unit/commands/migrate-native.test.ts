import { expect, test } from 'vitest'
import { IMPORT, KOTLIN_STUB, migrated, worklet } from '../../support/old-plugins.js'

const TWO_PLUGINS = `${worklet()}
  const other = VisionCameraProxy.initFrameProcessorPlugin('scanText')
  export const scanText = (frame: Frame): string => other.call(frame)`

const objectiveC = (name: string, more = '') => `@implementation ${name}
- (void)watch:(id)object forKey:(id)key {}
- (id)callback:(Frame*)frame withArguments:(NSDictionary*)arguments { return @"${name}"; }
${more}
@end\n`
const kotlin = (name: string) =>
  `class ${name} : FrameProcessorPlugin() { override fun callback(frame: Frame) = "${name}" }\n`

/** The classes whose code a stub quotes. */
const quotedIn = (stub: string) => stub.match(/(?<=\/\/ .*callback.*")\w+(?=")/g) ?? []

test("a platform without a plugin's code is said to have none, and lends it nothing", async () => {
  const file = await migrated({
    'src/index.js': `${IMPORT.replace(', type Frame', '')}
      const plugin = VisionCameraProxy.initFrameProcessorPlugin('scan')
      export const scan = (frame) => plugin.call(frame)`,
    'app.plugin.js': 'module.exports = (config) => config',
    'ios/Placeholder.m': objectiveC(
      'Placeholder',
      'VISION_EXPORT_FRAME_PROCESSOR(Placeholder, somethingElse)',
    ),
  })
  for (const text of [file('ios/HybridScan.swift'), file('MIGRATION.md')]) {
    expect(text).toContain('The old package has no iOS code for the plugin `scan`.')
    expect(text).not.toContain('Placeholder')
  }
  expect(file('src/Scan.plugin.ts')).toContain('scan(frame: Frame): AnyMap')
  expect(file('MIGRATION.md')).toMatch(
    /no Android code, so the spec[^]*`somethingElse`[^]*Expo config plugin/,
  )
})

test.each([
  ['by a constant', `const val KEY = "scanText"\n${kotlin('A')} val a = add(Keys.KEY) { A() }`, []],
  ['by a longer name', kotlin('ScanTextPlugin'), []],
  ['by its own name', kotlin('ScanTextPlugin') + kotlin('ScanPlugin') + kotlin('A'), ['ScanPlugin']],
  [
    'by being left over',
    `${kotlin('A')}${kotlin('B')} val a = add("scanText") { A() }; val b = add(key()) { make() }`,
    ['B'],
  ],
  [
    'by its registration',
    `${kotlin('A')}${kotlin('B')} val a = add("scan", ::B); val b = add("scanText", ::A)`,
    ['B'],
  ],
  [
    'by standing in its registration',
    ['scanText', 'scan']
      .map((name) => `val a = add("${name}") { object : P() { fun callback(frame: Frame) = "${name}" } }`)
      .join('\n'),
    ['scan'],
  ],
])("a class is told from another plugin's %s", async (_, code, classes) => {
  const file = await migrated({
    'src/index.ts': TWO_PLUGINS,
    'android/Plugins.kt': code.replaceAll('add(', 'Registry.addFrameProcessorPlugin('),
  })
  expect(quotedIn(file(KOTLIN_STUB))).toEqual(classes)
})

test('Objective-C registers itself, and Swift under its name for Objective-C', async () => {
  const load =
    '+ (void)load { [Registry addFrameProcessorPlugin:@"scanText" withInitializer:^{ return [self new]; }]; }'
  const file = await migrated({
    'src/index.ts': TWO_PLUGINS,
    'ios/Plugins.m': `${objectiveC('A', load)}VISION_EXPORT_SWIFT_FRAME_PROCESSOR(Known, scan)`,
    'ios/Reader.swift': `@objc(Known)
public class Reader: FrameProcessorPlugin {
  class Cache {}
  override func callback(_ frame: Frame) -> Any { "\\(tls ? "https://" : "}")" + "Reader" }
}`,
  })
  expect(file('ios/HybridScan.swift')).toContain('"https://" : "}")" + "Reader" }\n    //\n')
  expect(file('ios/HybridScan.swift')).not.toContain('Plugins.m')
  expect(quotedIn(file('ios/HybridScanText.swift'))).toEqual(['A'])
})
