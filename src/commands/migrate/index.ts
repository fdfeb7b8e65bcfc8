// Drafts a VisionCamera 5 package from a version 3 or 4 one, which is only ever read.
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import path from 'node:path'
import semver from 'semver'
import { UserError } from '../../diagnostics/user-error.js'
import { authorFile } from '../../emit/file.js'
import type { PackageManagerName } from '../../emit/scaffold/package-managers.js'
import { buildPackage, type Blueprint, type StepOptions } from '../create/build.js'
import { detectPackageManager } from '../create/commands.js'
import { resultOf, type CreateResult } from '../create/index.js'
import { nativeNamesFor, objectNameFor, packageNameFor } from '../create/names.js'
import { requireUsableFolder } from '../create/target.js'
import { folderWith, relativeTo } from '../../files/folders.js'
import { readJsonIfValid } from '../../files/json.js'
import { readText } from '../../files/text.js'
import { draftModuleFunction } from './draft-module.js'
import { draftPlugin, type Drafting } from './draft-plugin.js'
import { Draft } from './draft.js'
import { exportNotes } from './export-notes.js'
import { migrationFiles } from './files.js'
import { findPlugins, type OldPlugin } from './find-plugins.js'
import { nativeResultOf } from './native-result.js'
import { readOldBuild } from './old-build.js'
import { findExports, type OldExport } from './old-exports.js'
import { cameraMajorOf, manifestTodo, type OldManifest } from './old-manifest.js'
import { EVENT_PLUMBING, findModuleFunctions } from './old-modules.js'
import { OldNative, type Platform } from './old-native.js'
import { readOldProgram, type OldProgram } from './old-program.js'
import { repairedText } from './repair.js'
import { TypeRewriter } from './rewrite-types.js'

const CARRIED = [
  'description',
  'keywords',
  'author',
  'contributors',
  'license',
  'homepage',
  'repository',
  'bugs',
  'funding',
]
const PLATFORMS: Platform[] = ['ios', 'android']
const LANGUAGES = { ios: 'swift', android: 'kotlin' }

function readOldManifest(source: string, target: string): OldManifest {
  const manifest = readJsonIfValid<OldManifest | null>(path.join(source, 'package.json'))
  if (!manifest)
    throw new UserError(
      `${source} has no readable package.json`,
      'Give the folder of a VisionCamera 3 or 4 plugin',
    )
  requireUsableFolder(target)
  if (!relativeTo(realpathSync(source), realpathSync(folderWith('.', target) ?? target)).startsWith('..')) {
    throw new UserError(
      'The new folder is inside the old package, which is never changed',
      'Choose a folder beside it',
    )
  }
  return manifest
}

const registeredNames = ({ ios, android }: Record<Platform, OldNative>): string[] => [
  ...new Set([...ios.registrations().keys(), ...android.registrations().keys()]),
]

function requirePlugins(
  source: string,
  packageName: string,
  program: OldProgram,
  native: Record<Platform, OldNative>,
): OldPlugin[] {
  const registered = registeredNames(native)
  const onlyName = registered.length === 1 ? registered[0] : undefined
  const plugins = findPlugins(program, onlyName ?? packageName.replace(/^@.*\//, ''))
  if (plugins.length > 0) return plugins
  // Some packages leave the JS side to their users.
  if (registered.length > 0) return registered.map((name) => ({ name, inits: [], calls: [] }))
  if (['nitro.json', 'nitrogen'].some((name) => existsSync(path.join(source, name)))) {
    throw new UserError(
      `${source} is already a Nitro module, as plugins for VisionCamera 5 are`,
      'To adopt it, run `frame-plugin init` in it',
    )
  }
  const help =
    'It must call `VisionCameraProxy.initFrameProcessorPlugin`. For a plugin of version 2, write a spec and run `frame-plugin create --spec`'
  throw new UserError(`${source} has no frame processor plugin for VisionCamera 3 or 4`, help)
}

function draftAll(
  program: OldProgram,
  plugins: OldPlugin[],
  exported: OldExport[],
  native: Record<Platform, OldNative>,
): Drafting {
  const present = PLATFORMS.filter((platform) => native[platform].isPresent)
  const platforms = present.length > 0 ? present : PLATFORMS
  const draft = new Draft(platforms.map((platform) => `${platform}: '${LANGUAGES[platform]}'`))
  const drafting: Drafting = {
    program,
    draft,
    types: new TypeRewriter(program, draft),
    nativeResultOf: (name) =>
      nativeResultOf([native.android, native.ios].flatMap((one) => one.callbacksOf(name))),
  }
  // The plugins take their names first, and their factories', so that a type gives way to them.
  const named = plugins.map((plugin) => ({
    plugin,
    name: draft.claim(objectNameFor(plugin.name), 'object', false),
  }))
  for (const { name } of named) draft.claim(`${name}Factory`, 'object', false)
  draft.plugins.push(...named.map(({ plugin, name }) => draftPlugin(drafting, plugin, name)))
  const [first] = draft.plugins
  const worklets = draft.plugins.flatMap(({ methods }) =>
    methods.flatMap(({ origin }) => origin.declarations),
  )
  for (const old of findModuleFunctions(program, exported))
    if (first && !old.declarations.some((node) => worklets.includes(node)))
      first.methods.push(draftModuleFunction(drafting, first, old))
  return drafting
}

/** What native code offers and the draft does not. */
function nativeTodo({ plugins }: Draft, native: Record<Platform, OldNative>): string[] {
  const drafted = plugins.flatMap(({ methods }) => methods.flatMap(({ origin }) => origin.nativeNames ?? []))
  const functions = new Set(PLATFORMS.flatMap((platform) => native[platform].moduleFunctions()))
  return [
    ...registeredNames(native)
      .filter((name) => !plugins.some(({ oldName }) => oldName === name))
      .map(
        (name) =>
          `Native code registers \`${name}\`, which the JS never loads. If users do, add it with \`frame-plugin add\`.`,
      ),
    ...[...functions]
      .filter((name) => !drafted.includes(name) && !EVENT_PLUMBING.test(name))
      .map(
        (name) =>
          `The native module's \`${name}\` is not drafted, since no typed function of the JS stands for it. If users call it, add it to the spec.`,
      ),
  ]
}

export async function migrate(
  from: string,
  to: string,
  options: StepOptions & { pm?: PackageManagerName },
): Promise<CreateResult> {
  const [source, root] = [path.resolve(from), path.resolve(to)]
  const manifest = readOldManifest(source, root)
  const program = readOldProgram(source, cameraMajorOf(manifest))
  const native = { ios: new OldNative(source, 'ios'), android: new OldNative(source, 'android') }
  const oldName = typeof manifest.name === 'string' ? manifest.name : path.basename(root)
  const plugins = requirePlugins(source, oldName, program, native)
  const pkg = nativeNamesFor(packageNameFor(oldName, [oldName]))

  const exported = findExports(program, source, manifest)
  const drafting = draftAll(program, plugins, exported, native)
  const { draft } = drafting
  const spec = authorFile(
    `src/${plugins.length === 1 ? draft.plugins[0]?.name : objectNameFor(pkg.packageName)}.plugin.ts`,
    repairedText(draft, root, pkg),
  )
  const build = readOldBuild(source)
  const todo = [...nativeTodo(draft, native), ...manifestTodo(manifest)]
  const licences = readdirSync(source, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|notice)\b/i.test(entry.name),
  )
  const oldVersion = semver.valid(String(manifest.version)) ?? '0.0.0'
  const carried = Object.fromEntries(
    CARRIED.flatMap((key) => (key in manifest ? [[key, manifest[key]]] : [])),
  )
  const blueprint: Blueprint = {
    root,
    pkg,
    packageManager: options.pm ?? (await detectPackageManager(root)),
    sources: [spec],
    copies: build.copies,
    // Code without a licence is not given one.
    metadata: {
      license: 'UNLICENSED',
      ...carried,
      version: semver.inc(oldVersion, 'major'),
      'frame-plugin': build.declaration,
    },
    filesFor: (model) => [
      ...migrationFiles(model, {
        pkg,
        draft,
        native,
        build,
        spec: spec.path,
        oldVersion,
        todo,
        exports: exportNotes({ ...drafting, plugins, model }, exported),
      }),
      ...licences.map(({ name }) => authorFile(name, readText(path.join(source, name)))),
    ],
  }
  const result = resultOf(blueprint, await buildPackage(blueprint, options), options, process.cwd())
  const found = `# Drafted ${draft.plugins.map(({ name }) => name).join(', ')}. MIGRATION.md lists what is left to do, and what users will notice.`
  return { ...result, nextSteps: [found, ...result.nextSteps] }
}
