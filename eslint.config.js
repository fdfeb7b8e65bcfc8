import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const onlyImporter = (name, folder) => ({ name, message: `Only src/${folder}/ imports ${name}.` })
const tsMorph = onlyImporter('ts-morph', 'spec')
const handlebars = onlyImporter('handlebars', 'emit')
const forbid = (...paths) => ({ 'no-restricted-imports': ['error', { paths }] })

export default defineConfig(
  // Fixtures are inputs, many of them wrong on purpose.
  { ignores: ['dist', 'fixtures'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      ...forbid(tsMorph, handlebars),
    },
  },
  { files: ['src/spec/**/*.ts'], rules: forbid(handlebars) },
  { files: ['src/emit/**/*.ts'], rules: forbid(tsMorph) },
)
