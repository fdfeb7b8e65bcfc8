import js from '@eslint/js'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const onlyImporter = (name, folder) => ({ name, message: `Only src/${folder}/ imports ${name}.` })
const tsMorph = onlyImporter('ts-morph', 'spec')
const handlebars = onlyImporter('handlebars', 'emit')
const forbid = (...paths) => ({ 'no-restricted-imports': ['error', { paths }] })

/** The folders of `src/`, from the top. Each imports only from those that come after it. */
const LAYERS = [
  'cli',
  'commands',
  'desktop',
  'sync',
  'authored',
  'syntax',
  'package',
  'emit',
  'rules',
  'spec',
  'files',
  'diagnostics',
  'model',
]
const ENTRY_POINTS = ['src/index.ts', 'src/testing.ts']

const zones = LAYERS.map((layer, index) => ({
  target: `src/${layer}`,
  from: [...ENTRY_POINTS, ...LAYERS.slice(0, index).map((above) => `src/${above}`)],
  message: `src/${layer}/ imports only from the layers below it: see CONTRIBUTING.md.`,
}))

export default defineConfig(
  // Fixtures are inputs, many of them wrong on purpose.
  { ignores: ['dist', 'fixtures', 'examples/*/output'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      ...forbid(tsMorph, handlebars),
    },
  },
  {
    files: ['src/*.cts', 'templates/js/runtime/tryNitro.ts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['src/spec/**/*.ts'], rules: forbid(handlebars) },
  { files: ['src/emit/**/*.ts'], rules: forbid(tsMorph) },
)
