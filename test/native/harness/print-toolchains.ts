// Installs what the desktop builds need, and prints the lines under which the tool finds it:
// `eval "$(npm run --silent toolchains)"`
import { CACHE } from '../../support/packages.js'
import { debianSwift, shellWord } from './debian-swift.js'
import { outputOf } from './process.js'
import { canInstall, onPath, tool } from './toolchains.js'

for (const name of ['g++', 'javac', 'mvn'] as const) await tool(name)

if (onPath('swiftc')?.startsWith(CACHE) ?? true) {
  if (!canInstall()) {
    console.error('Put swiftc 6 on the PATH, or run this as root on Debian to have it installed.')
    process.exit(2)
  }
  console.log(`export PATH=${shellWord(await debianSwift())}:"$PATH"`)
  // npm would look for its settings beside the other Node.
  const settings = (await outputOf(['npm', 'config', 'get', 'globalconfig'])).trim()
  console.log(`export NPM_CONFIG_GLOBALCONFIG=${shellWord(settings)}`)
}
