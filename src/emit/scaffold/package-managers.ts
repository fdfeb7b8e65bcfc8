export const PACKAGE_MANAGERS = ['npm', 'yarn', 'pnpm', 'bun'] as const
export type PackageManagerName = (typeof PACKAGE_MANAGERS)[number]

/** What runs the bin of an installed package. */
export const EXECUTE: Record<PackageManagerName, string> = {
  npm: 'npx',
  yarn: 'yarn',
  pnpm: 'pnpm exec',
  bun: 'bunx',
}

/** What runs this tool. A module inside an app has the app's copy, and only npx looks in the folders above. */
export const toolCommand = (packageManager: PackageManagerName, isLocal: boolean): string =>
  `${EXECUTE[isLocal ? 'npm' : packageManager]} frame-plugin`

/** A dependency on a folder. All but npm would take a copy for `file:`, which later edits do not reach. */
export function linkTo(folder: string, packageManager: PackageManagerName): string {
  return `${packageManager === 'npm' ? 'file' : 'link'}:${folder}`
}

/** What a CI machine with only Node must run to get it. */
export const SETUP: Record<PackageManagerName, string> = {
  npm: '',
  yarn: 'corepack enable',
  pnpm: 'npm install --global pnpm',
  bun: 'npm install --global bun',
}

/** Settings without which the install fails, or lays packages out in a way that the native tools cannot follow. */
export const SETTINGS: Record<
  PackageManagerName,
  Partial<Record<'package' | 'example', Record<string, string>>>
> = {
  npm: {},
  yarn: {
    package: {
      '.yarnrc.yml':
        "# Plug'n'Play has no node_modules, which CocoaPods, Gradle and nitrogen need.\nnodeLinker: node-modules\n",
    },
    // Yarn takes a folder for a project of its own only if it has a lock file.
    example: { 'yarn.lock': '' },
  },
  pnpm: {
    // The app's tsconfig keeps links unresolved, which hides each package's dependencies in pnpm's own layout.
    example: {
      'pnpm-workspace.yaml': "packages: ['.']\nnodeLinker: hoisted\n",
      '.npmrc': '# For pnpm before 10.5.\nnode-linker=hoisted\n',
    },
  },
  bun: {},
}
