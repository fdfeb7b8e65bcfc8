import path from 'node:path'
import { finalize, isError, type Diagnostic } from '../../diagnostics/diagnostic.js'
import { UserError } from '../../diagnostics/user-error.js'
import { PACKAGE_MANAGERS, type PackageManagerName } from '../../emit/scaffold/package-managers.js'
import { emitTemplateClasses } from '../../emit/templates/index.js'
import { withNeedsOf } from '../../emit/templates/needs.js'
import { relativeTo } from '../../files/folders.js'
import { buildPackage, type Blueprint, type BuildOutcome, type StepOptions } from './build.js'
import { detectPackageManager } from './commands.js'
import { importSpec } from './import-spec.js'
import { findApp } from './local.js'
import { nativeNamesFor, objectNameFor, packageNameFor } from './names.js'
import { nextSteps } from './next-steps.js'
import { startFrom, type TemplateOptions } from './template.js'
import { awaitsInstall, requireUsableFolder } from './target.js'

export interface CreateOptions extends TemplateOptions, StepOptions {
  /** The new folder, whose name becomes the package's. */
  dir: string
  /** Where paths are relative to. By default the working directory. */
  cwd?: string
  /** The plugin's name, such as `FaceDetector`. By default it follows the folder's. */
  name?: string
  /** A spec to start from, in place of `name`, `template`, `ios` and `android`. */
  spec?: string
  /** Make a module inside the app that `cwd` is in, and link it. */
  local?: boolean
  /** By default the one in use. */
  pm?: PackageManagerName
}

export interface CreateResult {
  /** Absolute. */
  dir: string
  /** False if an error in the spec kept anything from being written. */
  created: boolean
  diagnostics: Diagnostic[]
  /** Whether dependencies are installed and nitrogen's output is in place. */
  installed: boolean
  /** The end of the package manager's output, if it failed. The package is kept. */
  installError?: string
  /** Commands and advice, a line each. */
  nextSteps: string[]
}

export function resultOf(
  blueprint: Blueprint,
  built: BuildOutcome,
  steps: StepOptions,
  cwd: string,
): CreateResult {
  const { model, isInstalled, installError } = built
  return {
    dir: blueprint.root,
    created: model !== undefined,
    diagnostics: finalize(built.diagnostics, cwd),
    installed: isInstalled,
    installError,
    nextSteps: model
      ? nextSteps(blueprint, model, { cwd, isInstalled, hasExample: steps.example !== false })
      : [],
  }
}

async function fromSpec(spec: string, base: Blueprint, steps: StepOptions): Promise<BuildOutcome> {
  const { files, origins, diagnostics } = importSpec(spec, base.pkg)
  const stops = diagnostics.some((one) => isError(one) && one.code !== 'missing-package')
  const built = stops
    ? { diagnostics, isInstalled: false }
    : await buildPackage({ ...base, sources: files, packagesFrom: path.dirname(spec) }, steps)
  if (built.model) return built
  // The copies are gone, so the author is shown their own files.
  const originOf = (file: string): string => origins.get(relativeTo(base.root, file)) ?? file
  return { ...built, diagnostics: built.diagnostics.map((one) => ({ ...one, file: originOf(one.file) })) }
}

export async function create(options: CreateOptions): Promise<CreateResult> {
  const { dir, name, spec, pm } = options
  const cwd = path.resolve(options.cwd ?? '.')
  if (!dir) throw new UserError('No folder was given', 'Name one, as in `create-frame-plugin my-plugin`')
  if (pm && !PACKAGE_MANAGERS.includes(pm))
    throw new UserError(`\`${pm}\` is no package manager`, `Choose one of ${PACKAGE_MANAGERS.join(', ')}`)
  if (spec !== undefined && (name ?? options.template ?? options.ios ?? options.android) !== undefined) {
    throw new UserError(
      "A spec already says the plugin's name and languages",
      'Leave out `--name`, `--template`, `--ios` and `--android`',
    )
  }
  const isBareName = options.local && /^(@[^/\\]+\/)?[^/\\.][^/\\]*$/.test(dir)
  const app = options.local ? findApp(isBareName ? cwd : path.dirname(path.resolve(cwd, dir))) : undefined
  const root =
    app && isBareName && cwd === app.root
      ? path.join(cwd, 'modules', path.basename(dir))
      : path.resolve(cwd, dir)
  requireUsableFolder(root)
  const pkg = nativeNamesFor(packageNameFor(root, [name ?? '', dir]))
  if (app && Object.hasOwn(app.has, pkg.packageName) && !awaitsInstall(root))
    throw new UserError(`The app already depends on \`${pkg.packageName}\``, 'Choose another name')
  const packageManager = pm ?? (await detectPackageManager(root, app?.root))
  const base: Blueprint = { root, pkg, app, packageManager, sources: [] }
  if (spec !== undefined)
    return resultOf(base, await fromSpec(path.resolve(cwd, spec), base, options), options, cwd)

  const { template, platforms, spec: source } = startFrom(options, objectNameFor(name ?? pkg.packageName))
  const blueprint: Blueprint = {
    ...base,
    sources: [source],
    template: template.name,
    declare: (manifest) => withNeedsOf(manifest, template, platforms),
    filesFor: (model) => model.objects.flatMap((object) => emitTemplateClasses(template, object, model, pkg)),
  }
  const built = await buildPackage(blueprint, options)
  const [refusal] = built.model ? [] : built.diagnostics.filter(isError)
  if (refusal)
    throw new UserError(`That name cannot be used: ${refusal.message}`, 'Choose another with `--name`')
  return resultOf(blueprint, built, options, cwd)
}
