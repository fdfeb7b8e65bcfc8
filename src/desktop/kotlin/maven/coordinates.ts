// The name of a library in a Maven repository.

export interface Coordinates {
  group: string
  artifact: string
  version: string
  classifier?: string
}

const PART = String.raw`\w[\w.+-]*`
/** As Gradle writes them: `group:artifact:version`, then perhaps `:classifier` and `@extension`. */
const NOTATION = new RegExp(`^(${PART}):(${PART}):(${PART})(?::(${PART}))?(?:@\\w+)?$`)
const ANY_LATER = /\+$|^latest\./

/** Undefined for anything but one exact version, such as a range or a variable. */
export function parseCoordinates(text: string): Coordinates | undefined {
  const [, group, artifact, version, classifier] = NOTATION.exec(text) ?? []
  if (!group || !artifact || !version || ANY_LATER.test(version)) return undefined
  return { group, artifact, version, classifier }
}

/** The same for each version. */
export const moduleOf = ({ group, artifact }: Coordinates): string => `${group}:${artifact}`

export const spell = (library: Coordinates): string => `${moduleOf(library)}:${library.version}`

const NUMBERS = /^[\d.]*\d/

/** By their numbers. Of two with the same numbers, one like `1.0-rc1` is the earlier. */
export function compareVersions(one: string, other: string): number {
  const inOrder = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true })
  const numbers = (version: string): string => NUMBERS.exec(version)?.[0] ?? ''
  const isRelease = (version: string): number => Number(numbers(version) === version)
  return inOrder(numbers(one), numbers(other)) || isRelease(one) - isRelease(other) || inOrder(one, other)
}
