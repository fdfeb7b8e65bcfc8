// From a list of coordinates to the files of those libraries and of all that they need.
import { compareVersions, moduleOf, parseCoordinates, type Coordinates } from './coordinates.js'
import { readPom, type Dependency, type Pom } from './pom.js'
import { localFile, requireFile, Unobtainable, Unpublished, type Lookup } from './repository.js'

export interface Resolved {
  /** Jars and AARs. */
  files: string[]
  /** Those of the coordinates that cannot be had here. */
  unavailable: string[]
}

function matches(pattern: string, { group, artifact }: Coordinates): boolean {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, '*:*'].includes(pattern)
}

async function unless<T>(
  excused: typeof Unobtainable | typeof Unpublished,
  work: Promise<T>,
): Promise<T | undefined> {
  try {
    return await work
  } catch (thrown) {
    if (thrown instanceof excused) return undefined
    throw thrown
  }
}

async function archiveOf(library: Coordinates, pom: Pom, options: Lookup): Promise<string | undefined> {
  const local = localFile(library, 'aar') ?? localFile(library, 'jar')
  if (local !== undefined || pom.packaging === 'pom') return local
  return requireFile(library, pom.packaging === 'aar' ? 'aar' : 'jar', options)
}

/** Of two versions of a module the later is taken, as Gradle does. */
async function walk(roots: Dependency[], options: Lookup): Promise<Map<string, [Coordinates, Pom]>> {
  const chosen = new Map<string, [Coordinates, Pom]>()
  const queue = [...roots]
  for (const library of queue) {
    const key = `${moduleOf(library)}:${library.classifier}`
    const rival = chosen.get(key)?.[0]
    if (rival && compareVersions(library.version, rival.version) <= 0) continue
    // Gradle's cache holds only what its build came to use, so a gap below a library is no error.
    const pom = await unless(Unobtainable, readPom(library, options))
    if (pom === undefined) continue
    chosen.set(key, [library, pom])
    const { exclusions } = library
    for (const needed of pom.dependencies) {
      if (exclusions.some((pattern) => matches(pattern, needed))) continue
      queue.push({ ...needed, exclusions: [...exclusions, ...needed.exclusions] })
    }
  }
  return chosen
}

/** @param provided Modules to leave out, as `group:artifact` or `group:*`. */
export async function resolveLibraries(
  coordinates: string[],
  options: Lookup,
  provided: string[] = [],
): Promise<Resolved> {
  const roots: Dependency[] = []
  const unavailable: string[] = []
  for (const text of coordinates) {
    const library = parseCoordinates(text)
    if (library && provided.some((pattern) => matches(pattern, library))) continue
    if (library && (await unless(Unpublished, requireFile(library, 'pom', options))))
      roots.push({ ...library, exclusions: provided })
    else unavailable.push(text)
  }

  const files: string[] = []
  for (const [library, pom] of (await walk(roots, options)).values()) {
    const file = await unless(Unobtainable, archiveOf(library, pom, options))
    if (file) files.push(file)
  }
  return { files, unavailable }
}
