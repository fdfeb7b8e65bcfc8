import { Command } from 'commander'
import type { BuildFlags, LanguageBuild } from '../commands/build/index.js'
import { LANGUAGE_NAMES, LANGUAGES, PLATFORMS } from '../desktop/languages.js'
import { isError } from '../diagnostics/diagnostic.js'
import { summarize, type Format } from '../diagnostics/render.js'
import { standInNotice } from '../model/detector-sdks.js'
import { choiceOption, formatOption, printDiagnostics, showProgress } from './report.js'

function summaryOf({ language, status, classes, standIn }: LanguageBuild): string {
  const verdicts: Record<LanguageBuild['status'], string> = {
    passed: `built and loaded ${classes.join(', ')}`,
    failed: 'failed',
    'needs-phone': 'not verified, since some of its code needs a phone',
    'needs-tool': 'not built, since a tool is missing',
  }
  const notice = standIn && status === 'passed' ? ` ${standInNotice(standIn)}` : ''
  return `${LANGUAGE_NAMES[language]}: ${verdicts[status]}.${notice}`
}

async function run({ format, ...flags }: BuildFlags & { format: Format }): Promise<void> {
  const { build } = await import('../commands/build/index.js')
  const { diagnostics, builds } = await build(process.cwd(), { ...flags, onProgress: showProgress })
  await printDiagnostics(diagnostics, format, { builds })
  if (format === 'pretty')
    console.log(builds.map(summaryOf).join('\n') || `${summarize(diagnostics)}. Nothing was built.`)
  const has = (wanted: LanguageBuild['status']): boolean => builds.some(({ status }) => status === wanted)
  if (diagnostics.some(isError) && has('needs-tool') && !has('failed')) process.exitCode = 2
}

export const command = new Command('build')
  .description('compile and load the native classes, on this computer')
  .addOption(choiceOption('--platform <name>', "only this phone's languages", PLATFORMS))
  .addOption(choiceOption('--language <name>', 'only this language', LANGUAGES))
  .addOption(formatOption())
  .action(run)
