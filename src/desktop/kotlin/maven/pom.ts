// What a library's POM says that it needs. Maven cannot be asked: an author may have only Gradle, and it fails on AARs.
import { parseXml, XmlElement } from '@rgrove/parse-xml'
import { readText } from '../../../files/text.js'
import { moduleOf, parseCoordinates, type Coordinates } from './coordinates.js'
import { requireFile, type Lookup } from './repository.js'

export interface Dependency extends Coordinates {
  /** Modules, as `group:artifact`, that it must not bring with it. Either part may be `*`. */
  exclusions: string[]
}

export interface Pom {
  packaging: string
  /** Those that are needed to run it. */
  dependencies: Dependency[]
}

const PROPERTY = /\$\{([^}]+)\}/g
const RANGE_START = /^\[([^,\]]+).*/
const DEEPEST_PROPERTY = 10

function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  const children = element?.children.filter((node) => node instanceof XmlElement) ?? []
  const [name, ...rest] = names
  if (name === undefined) return children
  const named = children.filter((child) => child.name === name)
  return rest.length === 0 ? named : named.flatMap((child) => childrenOf(child, ...rest))
}

const textOf = (element: XmlElement | undefined, name: string): string =>
  childrenOf(element, name)[0]?.text.trim() ?? ''

/** A POM with what it inherits. `projects` are itself and its parents, nearest first. */
class EffectivePom {
  private constructor(
    readonly projects: XmlElement[],
    private readonly properties: Map<string, string>,
  ) {}

  static async of(library: Coordinates, options: Lookup): Promise<EffectivePom> {
    const projects: XmlElement[] = []
    for (let next: Coordinates | undefined = library; next !== undefined;) {
      const text = readText(await requireFile(next, 'pom', options))
      const project: XmlElement | null = parseXml(text.trim(), { ignoreUndefinedEntities: true }).root
      if (project === null) break
      projects.push(project)
      const [parent] = childrenOf(project, 'parent')
      next = parseCoordinates(
        ['groupId', 'artifactId', 'version'].map((key) => textOf(parent, key)).join(':'),
      )
    }
    const declared = projects.toReversed().flatMap((one) => childrenOf(childrenOf(one, 'properties')[0]))
    const properties = new Map(declared.map(({ name, text }) => [name, text.trim()]))
    properties.set('project.groupId', library.group).set('project.version', library.version)
    properties.set('project.parent.version', textOf(childrenOf(projects[0], 'parent')[0], 'version'))
    return new EffectivePom(projects, properties)
  }

  all(...names: string[]): XmlElement[] {
    return this.projects.flatMap((project) => childrenOf(project, ...names))
  }

  valueOf(element: XmlElement | undefined, name: string): string {
    let value = textOf(element, name)
    for (let depth = 0; depth < DEEPEST_PROPERTY; depth++)
      value = value.replace(PROPERTY, (whole, key: string) => this.properties.get(key) ?? whole)
    return value
  }

  moduleIn(element: XmlElement): string {
    return `${this.valueOf(element, 'groupId')}:${this.valueOf(element, 'artifactId')}`
  }
}

/** The version that `dependencyManagement`, or a bill of materials that it imports, gives a module. */
async function managedVersion(pom: EffectivePom, module: string, options: Lookup): Promise<string> {
  const managed = pom.all('dependencyManagement', 'dependencies', 'dependency')
  const own = managed.find((entry) => pom.moduleIn(entry) === module)
  if (own) return pom.valueOf(own, 'version')
  for (const entry of managed.filter((one) => textOf(one, 'scope') === 'import')) {
    const bom = parseCoordinates(`${pom.moduleIn(entry)}:${pom.valueOf(entry, 'version')}`)
    const version = bom && (await managedVersion(await EffectivePom.of(bom, options), module, options))
    if (version) return version
  }
  return ''
}

export async function readPom(library: Coordinates, options: Lookup): Promise<Pom> {
  const pom = await EffectivePom.of(library, options)
  const managed = pom.all('dependencyManagement', 'dependencies', 'dependency')
  const dependencies: Dependency[] = []
  for (const entry of pom.all('dependencies', 'dependency')) {
    const module = pom.moduleIn(entry)
    const defaults = managed.find((one) => pom.moduleIn(one) === module)
    const scope = pom.valueOf(entry, 'scope') || pom.valueOf(defaults, 'scope') || 'compile'
    if (!['compile', 'runtime'].includes(scope) || textOf(entry, 'optional') === 'true') continue
    const version = pom.valueOf(entry, 'version') || (await managedVersion(pom, module, options))
    const parts = [module, version.replace(RANGE_START, '$1'), pom.valueOf(entry, 'classifier')]
    const coordinates = parseCoordinates(parts.filter(Boolean).join(':'))
    if (coordinates === undefined || module === moduleOf(library)) continue
    const exclusions = childrenOf(entry, 'exclusions', 'exclusion').map((one) => pom.moduleIn(one))
    dependencies.push({ ...coordinates, exclusions })
  }
  return { packaging: pom.valueOf(pom.projects[0], 'packaging') || 'jar', dependencies }
}
