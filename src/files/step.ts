/** One change of the disk, relative to a package. */
export interface Step {
  path: string
  /** Absent to delete the file. */
  contents?: string | Uint8Array
}
