import { createHash } from 'node:crypto'
import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { parseBatch, parseHeader, type ShareHeader } from '@shared/io/export/sweep-share'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import type { SceneDocument } from '@shared/document/document'
import { keyOf } from '@shared/analyses/sweep/adaptive'
import { sweptPartOf } from '@shared/analyses/sweep/document-axes'
import type { Part } from '@shared/analyses/sweep/shares'
import type { Sweep, SweepPoint } from '@shared/analyses/sweep/sweep'
import { causeOf } from '@main/files/file-errors'
import { readLines } from '@main/files/read-lines'

export interface ShareFile {
  path: string
  header: ShareHeader
}

const SHARE_NAME = /^share-\d+-of-\d+\.jsonl$/

export const shareName = ({ number, count }: Part): string => `share-${number}-of-${count}.jsonl`

/** A hash of all that affects the results. It ignores names, descriptions, spacing and the order of fields. */
export function fingerprintOf(document: SceneDocument, sweep: Sweep): string {
  const scene = sweptPartOf(document, sweep)
  const obstacles = scene.obstacles.map((obstacle) => ({ ...obstacle, name: undefined }))
  const sorted = (_: string, value: unknown): unknown =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value
  const physics = { ...scene, $schema: undefined, name: undefined, description: undefined, obstacles }
  return createHash('sha256')
    .update(JSON.stringify([physics, sweep], sorted))
    .digest('hex')
    .slice(0, 32)
}

async function headerOf(path: string): Promise<ShareHeader> {
  for await (const line of readLines(path, LIMITS.sceneBytes)) return parseHeader(line, path)
  throw inputError(`${path} is empty; delete it`)
}

/** The share at a path, or those in a folder. */
export async function sharesAt(path: string): Promise<ShareFile[]> {
  const names = await stat(path)
    .then((entry) => (entry.isDirectory() ? readdir(path) : null))
    .catch((error: unknown) => {
      throw inputError(`cannot read ${path}: ${causeOf(error)}`)
    })
  const paths = names?.filter((name) => SHARE_NAME.test(name)).map((name) => join(path, name)) ?? [path]
  const shares: ShareFile[] = []
  for (const file of paths.sort()) shares.push({ path: file, header: await headerOf(file) })
  return shares
}

/** A solved point is preferred to a failed one, and one that names its source to one of an earlier release. */
const rankOf = (point?: SweepPoint): number => (!point || 'failure' in point ? 0 : point.source ? 2 : 1)

/** The points of all the shares, with each point kept once, and those shares that say they are finished. */
export async function readShares(
  shares: ShareFile[],
): Promise<{ points: SweepPoint[]; seconds: number; finished: Part[] }> {
  const points = new Map<number, SweepPoint>()
  const finished: Part[] = []
  let seconds = 0
  for (const { path, header } of shares) {
    for await (const line of readLines(path, LIMITS.shareLine)) {
      const batch = parseBatch(line, header)
      seconds += batch?.seconds ?? 0
      if (batch?.finished) finished.push(header.part)
      for (const point of batch?.points ?? []) {
        const key = keyOf(header.sweep, point)
        const rank = rankOf(points.get(key))
        if (rank === 0 || rankOf(point) > rank) points.set(key, point)
      }
    }
  }
  return { points: [...points.values()], seconds, finished }
}
