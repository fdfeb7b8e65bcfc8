// Drafts a VisionCamera 5 package from a version 3 or 4 one, which is only ever read.
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import path from 'node:path'
import semver from 'semver'
import { UserError } from '../../diagnostics/user-error.js'
import { authorFile, type OutputFile } from '../../emit/file.js'
import type { PackageManagerName } from '../../emit/scaffold/package-managers.js'
import { nearestExisting, relativeTo } from '../../files/folders.js'
import { readJsonIfValid } from '../../files/json.js'
import { readText } from '../../files/text.js'
import { buildPackage, type Blueprint, type StepOptions } from '../create/build.js'
import { detectPackageManager } from '../create/commands.js'
import { resultOf, type CreateResult } from '../create/index.js'
import { nativeNamesFor, objectNameFor, packageNameFor } from '../create/names.js'
import { requireUsableFolder } from '../create/target.js'
import { PluginDrafter } from './draft-plugins.js'
import { Draft } from './draft.js'
import { migrationFiles } from './files.js'
import { readOldBuild } from './old-build.js'
import { findExports } from './old-exports.js'
import { cameraMajorOf, carriedEntries, droppedEntries, type OldManifest } from './old-manifest.js'
import { findModuleFunctions } from './old-modules.js'
import { OldNative, registeredNames } from './old-native.js'
import { findPlugins } from './old-plugins.js'
import { OldProgram } from './old-program.js'
import { repairedSpec } from './repair.js'

function readOldManifest(source: string, target: string): OldManifest {
  const manifest = readJsonIfValid<OldManifest | null>(path.join(source, 'package.json'))
  if (!manifest)
    throw new UserError(
      `${source} has no readable package.json`,
      'Give the folder of a VisionCamera 3 or 4 plugin',
    )
  requireUsableFolder(target)
  const fromSource = relativeTo(realpathSync(source), realpathSync(nearestExisting(target)))
  if (fromSource.startsWith('..')) return manifest
  throw new UserError(
    'The new folder is inside the old package, which is never changed',
    'Choose a folder beside it',
  )
}

function noPluginError(source: string): UserError {
  if (['nitro.json', 'nitrogen'].some((name) => existsSync(path.join(source, name))))
    return new UserError(
      `${source} is already a Nitro module, as plugins for VisionCamera 5 are`,
      'To adopt it, run `frame-plugin init` in it',
    )
  return new UserError(
    `${source} has no frame processor plugin for VisionCamera 3 or 4`,
    'It must call `VisionCameraProxy.initFrameProcessorPlugin`. For a plugin of version 2, write a spec and run `frame-plugin create --spec`',
  )
}

function licencesIn(source: string): OutputFile[] {
  return readdirSync(source, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice)\b/i.test(entry.name))
    .map(({ name }) => authorFile(name, readText(path.join(source, name))))
}

export async function migrate(
  from: string,
  to: string,
  options: StepOptions & { pm?: PackageManagerName },
): Promise<CreateResult> {
  const [source, root] = [path.resolve(from), path.resolve(to)]
  const manifest = readOldManifest(source, root)
  const program = new OldProgram(source, cameraMajorOf(manifest))
  const natives = [new OldNative(source, 'ios'), new OldNative(source, 'android')]
  const oldName = typeof manifest.name === 'string' ? manifest.name : path.basename(root)
  const plugins = findPlugins(program, registeredNames(natives), path.posix.basename(oldName))
  if (plugins.length === 0) throw noPluginError(source)
  const pkg = nativeNamesFor(packageNameFor(oldName, [oldName]))
  const exported = findExports(program, manifest)
  const build = readOldBuild(source)

  const draft = new Draft(program, natives, plugins)
  const body = new PluginDrafter(draft).draftSpec(findModuleFunctions(program, exported))
  const spec = `src/${plugins.length === 1 ? draft.plugins[0]?.name : objectNameFor(pkg.packageName)}.plugin.ts`
  const oldVersion = semver.valid(String(manifest.version)) ?? '0.0.0'
  const notes = { spec, oldVersion, build, exported, dropped: droppedEntries(manifest) }
  const blueprint: Blueprint = {
    root,
    pkg,
    packageManager: options.pm ?? (await detectPackageManager(root)),
    sources: [authorFile(spec, repairedSpec(body, draft, root, pkg))],
    copies: build.copies,
    metadata: {
      // Code without a licence is not given one.
      license: 'UNLICENSED',
      ...carriedEntries(manifest),
      version: semver.inc(oldVersion, 'major'),
      'frame-plugin': build.declaration,
    },
    filesFor: (model) => [...migrationFiles(model, pkg, draft, notes), ...licencesIn(source)],
  }
  const result = resultOf(blueprint, await buildPackage(blueprint, options), options, process.cwd())
  const found = `# Drafted ${draft.plugins.map(({ name }) => name).join(', ')}. MIGRATION.md lists what is left to do, and what users will notice.`
  return { ...result, nextSteps: [found, ...result.nextSteps] }
}
