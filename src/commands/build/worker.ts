// The process that `build` loads the classes in.
import { loadAddon, type LoadRequest } from '../../desktop/addon.js'
import { create, type Creation } from '../../desktop/creation.js'
import { answerJobs } from '../../desktop/native-process.js'

export interface Job {
  addon: LoadRequest
  creation?: Creation
}

answerJobs(async ({ addon, creation }: Job): Promise<void> => {
  const nitro = loadAddon(addon).NitroModulesProxy
  if (creation) await create(nitro, creation)
})
