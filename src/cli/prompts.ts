// Asks for what the flags of `create` left open.
import path from 'node:path'
import { cancel, confirm, intro, isCancel, select, text } from '@clack/prompts'
import { objectNameFor, packageNameFor } from '../commands/create/names.js'
import { requireUsableFolder } from '../commands/create/target.js'
import { LANGUAGE_NAMES } from '../desktop/languages.js'
import { messageOf } from '../diagnostics/user-error.js'
import { DEFAULT_TEMPLATE, TEMPLATES, type Template } from '../emit/templates/list.js'
import type { Language } from '../model/types.js'
import type { CreateFlags } from './create.js'

const output = process.stderr

/** Ends the process if the user backs out. */
async function answer<T>(question: Promise<T>): Promise<Exclude<T, symbol>> {
  const value = await question
  if (!isCancel(value)) return value as Exclude<T, symbol>
  cancel('Nothing was written.', { output })
  process.exit(130)
}

function askText(message: string, fallback: string, check: (value: string) => unknown): Promise<string> {
  const validate = (value?: string): string | undefined => {
    try {
      check(value || fallback)
      return undefined
    } catch (thrown) {
      return messageOf(thrown)
    }
  }
  return answer(text({ output, message, placeholder: fallback, defaultValue: fallback, validate }))
}

function askLanguage<Native extends Language>(
  platform: string,
  native: Native,
  template: Template | undefined,
  mayDecline: boolean,
): Promise<Native | 'c++' | 'none'> {
  const options = [
    ...(template?.isCppOnly ? [] : [{ value: native, label: LANGUAGE_NAMES[native] }]),
    ...(template?.needs ? [] : [{ value: 'c++', label: 'C++', hint: 'one class for both platforms' }]),
    ...(mayDecline ? [{ value: 'none', label: `No ${platform}` }] : []),
  ]
  return answer(select({ output, message: `Language on ${platform}`, options })) as Promise<
    Native | 'c++' | 'none'
  >
}

/** Fills in `flags`, and gives them back. */
export async function ask(flags: CreateFlags): Promise<CreateFlags> {
  intro('create-frame-plugin', { output })
  const dir = (flags.dir ??= await askText('Folder for the package', 'my-plugin', (value) => {
    if (!flags.local) requireUsableFolder(path.resolve(value))
    packageNameFor(path.resolve(value), [value])
  }))
  if (!flags.local) requireUsableFolder(path.resolve(dir))
  if (flags.spec === undefined) {
    flags.name ??= await askText(
      'Name of the plugin',
      objectNameFor(packageNameFor(path.resolve(dir), [dir])),
      objectNameFor,
    )
    const needsOtherLanguage = flags.ios === 'swift' || flags.android === 'kotlin'
    const needsCpp = flags.ios === 'c++' || flags.android === 'c++'
    const templates = TEMPLATES.filter(
      ({ isCppOnly, needs }) => !(isCppOnly && needsOtherLanguage) && !(needs && needsCpp),
    )
    const options = templates.map(({ name, summary, isCppOnly }) => ({
      value: name,
      label: name,
      hint: `${summary}${isCppOnly ? ', in C++' : ''}`,
    }))
    flags.template ??= await answer(
      select({ output, message: 'Template', options, initialValue: DEFAULT_TEMPLATE }),
    )
    const chosen = TEMPLATES.find(({ name }) => name === flags.template)
    flags.ios ??= await askLanguage('iOS', 'swift', chosen, flags.android !== 'none')
    flags.android ??= await askLanguage('Android', 'kotlin', chosen, flags.ios !== 'none')
  }
  if (flags.example !== false && !flags.local)
    flags.example = await answer(confirm({ output, message: 'Add an example app?' }))
  return flags
}
