import type { FieldPath } from '../input-error'

/** Values that format 1 defines and this version cannot solve. Consulted only for those that the schema refuses. */
const RESERVED = new Map([['solver.method', ['time-domain']]])

export function isReserved(path: FieldPath, value: string): boolean {
  return RESERVED.get(path.filter((key) => typeof key === 'string').join('.'))?.includes(value) ?? false
}
