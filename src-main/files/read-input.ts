import { readFileSync, statSync } from 'node:fs'
import { inputError } from '../../src-shared/input-error'
import { LIMITS } from '../../src-shared/limits'
import { causeOf } from './file-errors'

/** Reads a file that the user named, refusing an oversized one before allocating for it. Throws InputError. */
export function readInput(path: string): Uint8Array {
  let cause = `it is larger than the limit of ${LIMITS.sceneBytes / 1e6} MB`
  try {
    if (statSync(path).size <= LIMITS.sceneBytes) return new Uint8Array(readFileSync(path))
  } catch (error) {
    cause = causeOf(error)
  }
  throw inputError(`cannot read ${path}: ${cause}`)
}
