// What is inside jars and AARs.
import { mkdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { TOOL_ROOT } from '../../package/tool.js'
import { digest, produce } from '../cache.js'
import { filesIn } from '../modules.js'
import type { Jdk } from './jdk.js'

/** Changes when the file does. Some archives are too large to read at each run. */
export function stampOf(file: string): string {
  const { size, mtimeMs } = statSync(file)
  return `${file} ${size} ${mtimeMs}`
}

/** A folder of the cache with these files and folders of the archive. */
export function unpack({ jar }: Jdk, archive: string, entries: string[]): Promise<string> {
  return produce(`unpacked-${digest(stampOf(archive), ...entries)}`, (folder) => {
    mkdirSync(folder)
    return jar.run(['--extract', '--file', archive, ...entries], 'runtime', folder)
  })
}

/** An AAR holds its classes as jars. Its native libraries are of no use here. */
export async function jarsOf(jdk: Jdk, archives: string[]): Promise<string[]> {
  const jarsIn = async (archive: string): Promise<string[]> =>
    archive.endsWith('.aar')
      ? filesIn(await unpack(jdk, archive, ['classes.jar', 'libs']), ['**/*.jar'])
      : [archive]
  return (await Promise.all(archives.map(jarsIn))).flat()
}

/** Android's real classes, in a jar that JDK 17 reads too. */
export function androidJar({ java }: Jdk, androidAll: string): Promise<string> {
  const program = path.join(TOOL_ROOT, 'templates/desktop/kotlin/tools/AndroidJar.java')
  return produce(`android-${digest(stampOf(androidAll), readFileSync(program))}.jar`, (file) =>
    java.run([program, androidAll, file], 'runtime'),
  )
}
