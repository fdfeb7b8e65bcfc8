import { execFileSync } from 'node:child_process'
import { cpSync, symlinkSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { VERSIONS } from '../../../src/model/versions.js'
import { REPOSITORY, scratch } from '../../support/workspace.js'

test("a clone inside an app is compiled without any of the app's packages", () => {
  const names = [...Object.keys(VERSIONS), '@types/react-native']
  const app = scratch(
    Object.fromEntries(names.map((name) => [`node_modules/${name}/index.d.ts`, 'export {}'])),
  )
  const clone = path.join(app, 'clone')
  for (const part of ['src', 'package.json', 'tsconfig.json'])
    cpSync(path.join(REPOSITORY, part), path.join(clone, part), { recursive: true })
  symlinkSync(path.join(REPOSITORY, 'node_modules'), path.join(clone, 'node_modules'), 'junction')

  const files = execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--listFilesOnly'], {
    cwd: clone,
    encoding: 'utf8',
  }).split('\n')
  expect(names).toContain('react-native-vision-camera')
  expect(files).toContain(path.join(clone, 'src/testing.ts'))
  expect(files.filter((file) => file.startsWith(path.join(app, 'node_modules')))).toEqual([])
})
