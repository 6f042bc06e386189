import { sourcePoints } from '@shared/document/quantities'
import type { Pair, Scene, Source } from '@shared/document/schema'
import { fromPair, type Vec } from '@shared/geometry/vec'
import { obstacleName, probeName } from '@shared/text/scene-names'

/** Something in a scene that can be selected and moved. A point source's index is 0. */
export interface Item {
  kind: 'obstacle' | 'probe' | 'source'
  index: number
}

export const sameItem = (a: Item, b: Item): boolean => a.kind === b.kind && a.index === b.index

export const itemKey = ({ kind, index }: Item): string => `${kind} ${index}`

/** In the scene's order. */
export function indicesOf(items: readonly Item[], kind: Item['kind']): number[] {
  return items.flatMap((item) => (item.kind === kind ? [item.index] : [])).sort((a, b) => a - b)
}

export function itemsOf({ obstacles, probes = [], source }: Scene): Item[] {
  return [
    ...obstacles.map((_, index): Item => ({ kind: 'obstacle', index })),
    ...probes.map((_, index): Item => ({ kind: 'probe', index })),
    ...sourcePoints(source).map((_, index): Item => ({ kind: 'source', index })),
  ]
}

export const sourceName = ({ type }: Source, index: number): string => (type === 'point' ? 'Source' : `S${index + 1}`)

export function itemName(scene: Scene, { kind, index }: Item): string {
  return kind === 'obstacle'
    ? obstacleName(scene.obstacles[index], index)
    : kind === 'probe'
      ? probeName(index)
      : sourceName(scene.source, index)
}

export function hasItem({ obstacles, probes = [], source }: Scene, { kind, index }: Item): boolean {
  return index < (kind === 'source' ? sourcePoints(source) : kind === 'obstacle' ? obstacles : probes).length
}

export function positionOf(scene: Scene, { kind, index }: Item): Vec {
  if (kind === 'obstacle') return fromPair(scene.obstacles[index].position ?? [0, 0])
  if (kind === 'probe') return fromPair(scene.probes?.[index] ?? [0, 0])
  return fromPair(sourcePoints(scene.source)[index] ?? [0, 0])
}

export function setPosition(draft: Scene, { kind, index }: Item, position: Pair): void {
  if (kind === 'obstacle') draft.obstacles[index].position = position
  else if (kind === 'probe' && draft.probes) draft.probes[index] = position
  else if (kind === 'source' && draft.source.type === 'point') draft.source.position = position
  else if (kind === 'source' && draft.source.type === 'points') draft.source.points[index].position = position
  else if (kind === 'source' && draft.source.type === 'enclosed') draft.source.positions[index] = position
}

/** A scene always keeps its source, and so one of its points. */
export function removeItems(draft: Scene, items: readonly Item[]): void {
  const removed = new Set(items.map(itemKey))
  const kept = (kind: Item['kind'], index: number): boolean => !removed.has(itemKey({ kind, index }))
  draft.obstacles = draft.obstacles.filter((_, index) => kept('obstacle', index))
  if (draft.probes) draft.probes = draft.probes.filter((_, index) => kept('probe', index))
  if (!items.some(({ kind }) => kind === 'source')) return
  function remaining<Point>(points: Point[]): Point[] {
    const left = points.filter((_, index) => kept('source', index))
    return left.length > 0 ? left : points.slice(0, 1)
  }
  if (draft.source.type === 'enclosed') draft.source.positions = remaining(draft.source.positions)
  if (draft.source.type === 'points') draft.source.points = remaining(draft.source.points)
}

/** The stem with the first number that no obstacle has taken. */
export function freshName(scene: Pick<Scene, 'obstacles'>, stem: string, first = 1): string {
  const taken = new Set(scene.obstacles.map(({ name }) => name))
  let number = first
  while (taken.has(`${stem} ${number}`)) number++
  return `${stem} ${number}`
}
