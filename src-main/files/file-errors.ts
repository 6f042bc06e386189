const CAUSES = new Map([
  ['ENOENT', 'no such file or folder'],
  ['EISDIR', 'it is a folder'],
  ['EEXIST', 'a file of that name is in the way'],
  ['ENOTDIR', 'part of the path is not a folder'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the file would be larger than the system allows'],
  ['EBUSY', 'another program is using it'],
  ['ENAMETOOLONG', 'the name is too long'],
])

/** The system's code for a failure, such as ENOENT, or '' if it has none. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

/** Why something failed, in plain words where the system's code has them. */
export function causeOf(error: unknown): string {
  return CAUSES.get(codeOf(error)) ?? (error instanceof Error ? error.message : String(error))
}
