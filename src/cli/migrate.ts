import { Command } from 'commander'
import { makePackage, withStepOptions, type CreateFlags } from './create.js'

async function run(from: string, to: string, flags: CreateFlags): Promise<void> {
  const { migrate } = await import('../commands/migrate/index.js')
  await makePackage((steps) => migrate(from, to, { ...flags, ...steps }))
}

export const command = new Command('migrate')
  .description('draft a VisionCamera 5 package from a version 3 or 4 one')
  .argument('<v4 dir>', 'the old package, which is not changed')
  .argument('<new dir>', 'the new folder')

withStepOptions(command).action(run)
