import { readFileSync } from 'node:fs'
import path from 'node:path'
import { installedFolder } from './folders.js'
import { readTextIfPresent } from './text.js'

export const toJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`

/** Undefined where the file is missing or is no JSON. */
export function readJsonIfValid<T>(file: string): T | undefined {
  try {
    return JSON.parse(readTextIfPresent(file) ?? '') as T
  } catch {
    return undefined
  }
}

/** Any folder's package.json, whose fields are not validated. */
export interface PackageJson {
  version?: string
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  [field: string]: unknown
}

export const readPackageJson = (folder: string): PackageJson | undefined =>
  readJsonIfValid(path.join(folder, 'package.json'))

export function installedVersion(packageName: string, from: string): string | undefined {
  const folder = installedFolder(packageName, from)
  return folder && readPackageJson(folder)?.version
}

/** Gives edited text the line ends that the file has on disk. */
export function withLineEndsOf(file: string, text: string): string {
  return readFileSync(file).includes('\r') ? text.replaceAll('\n', '\r\n') : text
}
