import type { FileContent } from '@shared/host'
import { LIMITS } from '@shared/limits'
import { asBlob, download } from './pickers'

/** Where a file is: on the disk, if the browser gives a handle to it, or else only a copy of it as last seen. */
export type Place = { name: string; handle: FileSystemFileHandle } | { name: string; copy: Uint8Array }

/** One byte past the limit is enough to have a file refused. */
export async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, LIMITS.sceneBytes + 1).arrayBuffer())
}

export const placeOf = (handle: FileSystemFileHandle): Place => ({ name: handle.name, handle })

export async function samePlace(a: Place, b: Place): Promise<boolean> {
  if ('handle' in a && 'handle' in b) return a.handle.isSameEntry(b.handle).catch(() => false)
  return 'copy' in a && 'copy' in b && a.name === b.name
}

/** A handle from an earlier page load needs the user's permission again. */
async function permit(handle: FileSystemFileHandle, mode: 'read' | 'readwrite'): Promise<void> {
  const answer = (await handle.requestPermission?.({ mode })) ?? 'granted'
  if (answer === 'granted') return
  throw new Error(`The browser was not allowed to ${mode === 'read' ? 'read' : 'write'} ${handle.name}.`)
}

export async function readPlace(place: Place): Promise<Uint8Array> {
  if ('copy' in place) return place.copy
  await permit(place.handle, 'read')
  return bytesOf(await place.handle.getFile())
}

const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, i) => byte === b[i])

/** Two copies of one name and content are taken for one file, since a browser tells no more of them. */
export const isSameCopy = (a: Place, b: Place): boolean =>
  'copy' in a && 'copy' in b && a.name === b.name && sameBytes(a.copy, b.copy)

export const isMissing = (error: unknown): boolean => error instanceof DOMException && error.name === 'NotFoundError'

/** Whether the file now holds something other than these bytes. Never so for a download or a deleted file. */
export async function differsFrom(place: Place, bytes: Uint8Array): Promise<boolean> {
  if ('copy' in place) return false
  await permit(place.handle, 'readwrite')
  try {
    return !sameBytes(await bytesOf(await place.handle.getFile()), bytes)
  } catch (error) {
    if (isMissing(error)) return false
    throw error
  }
}

/** The browser writes beside the file and swaps the two on `close`, so it is replaced in full or not at all. */
export async function writePlace(place: Place, content: FileContent): Promise<void> {
  if ('copy' in place) {
    place.copy = await bytesOf(asBlob(content))
    return download(place.name, content)
  }
  await permit(place.handle, 'readwrite')
  const stream = await place.handle.createWritable()
  try {
    await stream.write(asBlob(content))
  } catch (error) {
    await stream.abort().catch(() => undefined)
    throw error
  }
  await stream.close()
}
