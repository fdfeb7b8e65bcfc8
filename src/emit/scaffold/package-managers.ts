export const PACKAGE_MANAGERS = ['npm', 'yarn', 'pnpm', 'bun'] as const
export type PackageManagerName = (typeof PACKAGE_MANAGERS)[number]

/** What runs the bin of an installed package. */
export const EXECUTE: Record<PackageManagerName, string> = {
  npm: 'npx',
  yarn: 'yarn',
  pnpm: 'pnpm exec',
  bun: 'bunx',
}

/** A dependency on a folder. All but npm would take a copy for `file:`, which later edits do not reach. */
export function linkTo(folder: string, packageManager: PackageManagerName): string {
  return `${packageManager === 'npm' ? 'file' : 'link'}:${folder}`
}
