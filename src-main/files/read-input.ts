import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { causeOf } from './file-errors'

const CHUNK_BYTES = 65_536

/** Reads a file that the user named, refusing an oversized one before allocating for it. Throws InputError. */
export function readInput(path: string): Uint8Array {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    return readWithinLimit(descriptor)
  } catch (error) {
    throw inputError(`cannot read ${path}: ${causeOf(error)}`)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}

/** A pipe reports no size, so the bytes read are also counted against the limit. */
function readWithinLimit(descriptor: number): Uint8Array {
  const { size } = fstatSync(descriptor)
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES)
  const chunks: Uint8Array[] = []
  for (let total = 0; Math.max(size, total) <= LIMITS.sceneBytes;) {
    const count = readSync(descriptor, buffer)
    if (count === 0) return new Uint8Array(Buffer.concat(chunks))
    chunks.push(Buffer.from(buffer.subarray(0, count)))
    total += count
  }
  throw new Error(`it is larger than the limit of ${LIMITS.sceneBytes / 1e6} MB`)
}
