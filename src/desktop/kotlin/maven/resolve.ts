// From a list of coordinates to the files of those libraries and of all that they need.
import { compareVersions, moduleOf, parseCoordinates, type Coordinates } from './coordinates.js'
import { readPom, type Dependency, type Pom } from './pom.js'
import { localFile, requireFile, Unobtainable, Unpublished, type Lookup } from './repository.js'

interface Resolved {
  /** Jars and AARs. */
  files: string[]
  /** Those of the coordinates that cannot be had here. */
  unavailable: string[]
}

function matches(pattern: string, { group, artifact }: Coordinates): boolean {
  return [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, '*:*'].includes(pattern)
}

/** For `catch`: turns one class of error into undefined. */
function ignore(expected: typeof Unobtainable | typeof Unpublished): (thrown: unknown) => undefined {
  return (thrown) => {
    if (!(thrown instanceof expected)) throw thrown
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
    const pom = await readPom(library, options).catch(ignore(Unobtainable))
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
    if (library && (await requireFile(library, 'pom', options).catch(ignore(Unpublished))))
      roots.push({ ...library, exclusions: provided })
    else unavailable.push(text)
  }

  const files: string[] = []
  for (const [library, pom] of (await walk(roots, options)).values()) {
    const file = await archiveOf(library, pom, options).catch(ignore(Unobtainable))
    if (file) files.push(file)
  }
  return { files, unavailable }
}
