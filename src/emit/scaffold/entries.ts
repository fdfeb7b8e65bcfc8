// How apps, bundlers and test runners get into a package.
import { authorFile } from '../file.js'
import { REQUIRE_ENTRY } from '../js/runtime.js'
import { MOCK_FOLDER } from '../mock/index.js'

const SOURCE = './src/index.ts'
const BUILT_MOCK = `./${MOCK_FOLDER.replace(/^src/, 'lib')}/index`

/** `lib` is CommonJS, which Jest loads as it is. Metro takes the sources, so that the app's Babel makes the worklets. */
export const ENTRY_FIELDS = {
  main: './lib/index.js',
  types: './lib/index.d.ts',
  'react-native': SOURCE,
  exports: {
    '.': {
      'react-native': { types: SOURCE, require: `./${REQUIRE_ENTRY}`, default: SOURCE },
      types: './lib/index.d.ts',
      default: './lib/index.js',
    },
    './mock': {
      'react-native': { types: `./${MOCK_FOLDER}/index.ts`, default: `${BUILT_MOCK}.js` },
      types: `${BUILT_MOCK}.d.ts`,
      default: `${BUILT_MOCK}.js`,
    },
    './app.plugin.js': './app.plugin.js',
    './package.json': './package.json',
  },
  // For a `moduleResolution` that does not read `exports`.
  typesVersions: { '*': { mock: [`${BUILT_MOCK}.d.ts`] } },
}

export const BUILD_SCRIPT = 'tsc -p tsconfig.build.json'

/** tsc leaves what it built from a plugin that has been renamed or removed. */
export const PREPACK_SCRIPT = `node -e "fs.rmSync('lib', { recursive: true, force: true })" && ${BUILD_SCRIPT}`

/** All that npm runs for a git URL. It also runs on the author's own installs, which a type error must not stop. */
export const PREPARE_SCRIPT = `${BUILD_SCRIPT} --noCheck`

/** A module inside an app has no build and no `exports`, so `<name>/mock` is a file. */
export const LOCAL_MOCK = authorFile('mock.ts', `export * from './${MOCK_FOLDER}'\n`)
