// Where the old plugin's native `callback` is.
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { readText } from '../../files/text.js'
import { NOT_THE_PLUGIN } from './old-program.js'

export type Platform = 'ios' | 'android'

const EXTENSIONS = { ios: '{swift,m,mm}', android: '{kt,java}' }
const CALLBACK = /\b(?:func|fun|Object)\s+callback\s*\(|^[ \t]*-\s*\(.*\)\s*callback\s*:/m
const REGISTRATION =
  /VISION_EXPORT_\w+\(\s*(?<owner>\w+)\s*,\s*(?<macroName>\w+)|addFrameProcessorPlugin\s*[:(]\s*@?(?:"(?<name>[^"]+)"|[\w.]+)(?=(?<rest>[^]{0,400}))/g

export class OldNative {
  private readonly files: { path: string; text: string }[]

  constructor(root: string, platform: Platform) {
    const paths = globSync(`**/*.${EXTENSIONS[platform]}`, {
      cwd: root,
      ignore: [...NOT_THE_PLUGIN, '**/build'],
    }).sort()
    this.files = paths.map((file) => ({ path: file, text: readText(path.join(root, file)) }))
  }

  get hasPlugins(): boolean {
    return this.files.some(({ text }) => text.includes('FrameProcessorPlugin'))
  }

  /** Each registered name, with the text that says which class it makes. */
  registrations(): Map<string, string> {
    const found = this.files.flatMap(({ text }) => [
      ...text.replace(/^\s*\/\/.*/gm, '').matchAll(REGISTRATION),
    ])
    const registered = found.map(
      ({ groups = {} }) =>
        [groups.name ?? groups.macroName ?? '', groups.rest ?? groups.owner ?? ''] as const,
    )
    return new Map(registered.filter(([name]) => name !== ''))
  }

  /** `file:line`, or all candidates where the registration does not tell. */
  callbacksOf(name: string): string[] {
    const callbacks = this.files.flatMap(({ path, text }) => {
      const at = text.search(CALLBACK)
      const classes: string[] = text.match(/(?<=(?:\bclass|@implementation)\s+|@objc\()\w+/g) ?? []
      return at < 0 ? [] : [{ place: `${path}:${text.slice(0, at).split('\n').length}`, classes }]
    })
    const words: string[] = this.registrations().get(name)?.match(/\w+/g) ?? []
    const owner = words.flatMap((word) => callbacks.filter(({ classes }) => classes.includes(word)))[0]
    const alike = callbacks.filter(({ classes }) =>
      classes.some((one) => one.toLowerCase().includes(name.toLowerCase())),
    )
    return (owner ? [owner] : alike.length > 0 ? alike : callbacks).map(({ place }) => place)
  }
}
