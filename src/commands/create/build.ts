// Writes a new package from its specs. `create` and `migrate` both end here.
import path from 'node:path'
import { isError, type Diagnostic } from '../../diagnostics/diagnostic.js'
import type { OutputFile } from '../../emit/file.js'
import { emitScaffold } from '../../emit/scaffold/index.js'
import { manifestOf } from '../../emit/scaffold/manifest.js'
import { SETTINGS, type PackageManagerName } from '../../emit/scaffold/package-managers.js'
import { optionalPeers } from '../../emit/scaffold/peers.js'
import { emitDesktopTests, hasDesktopTests } from '../../emit/tests/index.js'
import { installedVersion, toJson } from '../../files/json.js'
import type { Step } from '../../files/step.js'
import { readTextIfPresent } from '../../files/text.js'
import { NOTHING_DECLARED } from '../../model/declaration.js'
import type { Model, Package } from '../../model/types.js'
import { VERSIONS } from '../../model/versions.js'
import { analyze } from '../../package/analyze.js'
import { workspaceAround, type App } from '../../package/apps.js'
import { readPackage } from '../../package/config.js'
import { readDeclaration } from '../../package/declaration/index.js'
import type { Reading } from '../../spec/index.js'
import { applySteps } from '../../sync/apply.js'
import { nitroJsonOf } from '../../sync/nitrogen/run.js'
import { synchronize } from '../../sync/synchronize.js'
import { initGit, install } from './commands.js'
import { warnOfCameraPlugin } from './expo-config.js'
import { linkIntoApp, unsupportedIn, warnOfVersions, type Dependencies } from './local.js'
import { registryRange, VENDORED_TOOL, vendorTool } from './self.js'
import { awaitsInstall, claimFolder } from './target.js'
import { installFolderOf, likelyAppOf, versionsOf } from './workspace.js'

export interface StepOptions {
  /** Whether to write the example app. True by default. */
  example?: boolean
  /** Whether to install dependencies and run nitrogen. True by default; false needs no network. */
  install?: boolean
  /** Whether to start a git repository. True by default. */
  git?: boolean
  /** Told of each step as it starts. */
  onProgress?: (step: string) => void
  /** Stops the install. The package is kept, as with `install: false`, and the same call finishes it. */
  signal?: AbortSignal
}

/** All that a new package is made from. */
export interface Blueprint {
  root: string
  pkg: Package
  packageManager: PackageManagerName
  /** The specs, and the files that they import. */
  sources: OutputFile[]
  /** Files that the declaration names, which must be there before it is read. */
  copies?: Step[]
  /** More files of the author's, which replace ours of the same path. */
  filesFor?: (model: Model) => OutputFile[]
  /** Adds to the text of package.json. */
  declare?: (manifest: string) => string
  template?: string
  app?: App
  /** A folder whose `node_modules` has the packages that the specs import. */
  packagesFrom?: string
  /** More fields for package.json. */
  metadata?: object
}

export interface BuildOutcome {
  diagnostics: Diagnostic[]
  /** Absent if an error kept the package from being made. */
  model?: Model
  isInstalled: boolean
  installError?: string
}

function read({ root, pkg, sources, packagesFrom }: Blueprint): Reading {
  const overlay = new Map(sources.map((file) => [path.join(root, file.path), file.contents]))
  const specs = [...overlay.keys()].filter((file) => /\.(plugin|nitro)\.ts$/.test(file)).sort()
  return analyze(specs, { root, pkg, overlay, packagesFrom })
}

function dependenciesOf({ packagesFrom }: Blueprint, model: Model): Dependencies {
  const known: Record<string, string> = VERSIONS
  const versionOf = (name: string): string =>
    known[name] ?? (packagesFrom && installedVersion(name, packagesFrom)) ?? '*'
  return {
    imported: Object.fromEntries(model.packages.map((name) => [name, versionOf(name)])),
    optional: optionalPeers(model),
    tool: registryRange() ?? `file:${VENDORED_TOOL}`,
  }
}

/** The app whose versions the package must fit. */
const hostOf = ({ root, pkg, app }: Blueprint): App | undefined => app ?? likelyAppOf(root, pkg.packageName)

/** Writes what an install needs: the specs, package.json, nitro.json and the package manager's settings. */
function writeManifests(blueprint: Blueprint, model: Model): void {
  const { root, pkg, app, metadata, sources, declare } = blueprint
  const summary = model.objects
    .find(({ doc }) => doc)
    ?.doc?.split(/\n\s*[\n@]/)[0]
    ?.replace(/\s+/g, ' ')
  const host = hostOf(blueprint)
  const manifest = manifestOf({
    packageName: pkg.packageName,
    description: summary ?? 'A VisionCamera frame processor plugin.',
    ...dependenciesOf(blueprint, model),
    unsupported: host ? [...unsupportedIn(host).keys()] : [],
    ofApp: host ? versionsOf(host) : {},
    hasTests: !app && hasDesktopTests(model),
    isLocal: app !== undefined,
    metadata,
  })
  const settings = app ? undefined : SETTINGS[blueprint.packageManager].package
  applySteps(root, [
    ...sources,
    ...(blueprint.copies ?? []),
    ...Object.entries(settings ?? {}).map(([path, contents]) => ({ path, contents })),
    { path: 'package.json', contents: declare?.(toJson(manifest)) ?? toJson(manifest) },
    {
      path: 'nitro.json',
      contents: toJson({ ...nitroJsonOf(pkg), ignorePaths: ['**/node_modules', 'example'] }),
    },
  ])
}

function authorFilesOf(
  { root, pkg, packageManager, app, template, filesFor }: Blueprint,
  model: Model,
  steps: StepOptions,
): OutputFile[] {
  const hasTests = !app && hasDesktopTests(model)
  const config = readPackage(root)
  return [
    ...emitScaffold(model, pkg, {
      packageManager,
      hasTests,
      declaration: Array.isArray(config) ? NOTHING_DECLARED : readDeclaration(config).declaration,
      isLocal: app !== undefined,
      isInWorkspace: workspaceAround(root) !== undefined,
      hasExample: !app && steps.example !== false,
    }),
    ...(hasTests ? emitDesktopTests(model.objects, template) : []),
    ...(filesFor?.(model) ?? []),
  ]
}

const installAll = (
  { root, app, packageManager }: Blueprint,
  steps: StepOptions,
): Promise<string | undefined> =>
  install(packageManager, app?.root ?? installFolderOf(root, packageManager), steps)

/** The slow steps, which may be stopped and taken again. */
async function finish(blueprint: Blueprint, reading: Reading, steps: StepOptions): Promise<BuildOutcome> {
  const { root, app } = blueprint
  const { signal } = steps
  if (steps.git !== false && !app) await initGit(root)
  const { model } = reading
  const host = hostOf(blueprint)
  const ofApp = host ? [...warnOfVersions(host, optionalPeers(model)), ...warnOfCameraPlugin(host.root)] : []
  const unfinished = { model, diagnostics: [...reading.diagnostics, ...ofApp], isInstalled: false }
  if (steps.install === false) return unfinished
  const installError = await installAll(blueprint, steps)
  if (installError !== undefined) return signal?.aborted ? unfinished : { ...unfinished, installError }
  steps.onProgress?.('Running nitrogen')
  try {
    const { diagnostics } = await synchronize(root, { signal })
    return { model, diagnostics: [...diagnostics, ...ofApp], isInstalled: true }
  } catch (thrown) {
    if (signal?.aborted) return unfinished
    throw thrown
  }
}

/** Whether an earlier run wrote this same package here, and was stopped before its install ended. */
function isUnfinished({ root, sources }: Blueprint): boolean {
  const isThere = (file: OutputFile): boolean =>
    readTextIfPresent(path.join(root, file.path)) === file.contents
  return awaitsInstall(root) && sources.every(isThere)
}

export async function buildPackage(blueprint: Blueprint, steps: StepOptions): Promise<BuildOutcome> {
  const { root, app } = blueprint
  let reading = read(blueprint)
  if (isUnfinished(blueprint) && steps.install !== false && !reading.diagnostics.some(isError)) {
    steps.onProgress?.('Going on with the package that is there')
    return finish(blueprint, reading, steps)
  }
  const errors = reading.diagnostics.filter(isError)
  // The types of a package that the spec imports can be read only once it is installed.
  const installsFirst =
    errors.length > 0 &&
    steps.install !== false &&
    !app &&
    errors.every(({ code }) => code === 'missing-package')
  if (errors.length > 0 && !installsFirst) return { diagnostics: reading.diagnostics, isInstalled: false }

  steps.onProgress?.('Writing the package')
  const undo = claimFolder(root)
  try {
    if (registryRange() === undefined) vendorTool(root)
    writeManifests(blueprint, reading.model)
    if (installsFirst && (await installAll(blueprint, steps)) === undefined) reading = read(blueprint)
    if (installsFirst) writeManifests(blueprint, reading.model)
    const authorFiles = reading.diagnostics.some(isError)
      ? []
      : authorFilesOf(blueprint, reading.model, steps)
    const { diagnostics } = await synchronize(root, { reading, authorFiles, skipNitrogen: true })
    if (diagnostics.some(isError)) {
      undo()
      return { diagnostics, isInstalled: false }
    }
    if (app) linkIntoApp(app, blueprint, dependenciesOf(blueprint, reading.model))
  } catch (thrown) {
    undo()
    throw thrown
  }

  return finish(blueprint, reading, steps)
}
