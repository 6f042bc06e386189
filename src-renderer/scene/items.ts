import { sourcePoints } from '@shared/document/quantities'
import type { Obstacle, Pair, Scene, Source } from '@shared/document/schema'
import { fromPair, type Vec } from '@shared/geometry/vec'
import { obstacleName, partName, probeName } from '@shared/text/scene-names'
import type { FieldPath } from '@shared/input-error'
import { placedPart } from '@shared/model/parts'

/** Something in a scene that can be selected and moved. A point source's index is 0, and a part's is its obstacle's. */
export interface Item {
  kind: 'obstacle' | 'part' | 'probe' | 'source'
  index: number
  /** A part's place among its obstacle's. */
  part?: number
}

export const sameItem = (a: Item, b: Item): boolean => a.kind === b.kind && a.index === b.index && a.part === b.part

export const itemKey = ({ kind, index, part }: Item): string => `${kind} ${index} ${part ?? ''}`

export const partItem = (index: number, part: number): Item => ({ kind: 'part', index, part })

export const hasOutline = ({ kind }: Item): boolean => kind === 'obstacle' || kind === 'part'

const placedParts = new WeakMap<Obstacle, Obstacle[]>()

/** An obstacle's parts as they stand in the scene, each as if it were an obstacle. */
export function partsInScene(obstacle: Obstacle): Obstacle[] {
  const parts =
    placedParts.get(obstacle) ?? (obstacle.parts ?? []).map((part) => ({ ...part, ...placedPart(obstacle, part) }))
  if (Object.isFrozen(obstacle)) placedParts.set(obstacle, parts)
  return parts
}

/** An obstacle, or a part as it stands in the scene. Undefined for any other item. */
export function bodyOf({ obstacles }: Scene, item: Item | null | undefined): Obstacle | undefined {
  const obstacle = item && hasOutline(item) ? obstacles.at(item.index) : undefined
  return obstacle && item?.part !== undefined ? partsInScene(obstacle).at(item.part) : obstacle
}

/** Where an obstacle or a part is in the document. */
export const pathOfBody = ({ index, part }: Item): FieldPath =>
  part === undefined ? ['obstacles', index] : ['obstacles', index, 'parts', part]

/** Less the parts whose obstacles are among them, which go where those go. */
export function outermost(items: readonly Item[]): Item[] {
  const whole = new Set(indicesOf(items, 'obstacle'))
  return items.filter(({ kind, index }) => kind !== 'part' || !whole.has(index))
}

/** The obstacle whose parts the items all are, if there is one. */
export function hostOf(items: readonly Item[]): number | undefined {
  return items.every(({ kind, index }) => kind === 'part' && index === items[0].index) ? items.at(0)?.index : undefined
}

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

/** With each obstacle's parts after it. */
export function itemsAndPartsOf(scene: Scene): Item[] {
  return itemsOf(scene).flatMap((item) => [
    item,
    ...(bodyOf(scene, item)?.parts ?? []).map((_, part) => partItem(item.index, part)),
  ])
}

export const sourceName = ({ type }: Source, index: number): string => (type === 'point' ? 'Source' : `S${index + 1}`)

export function itemName(scene: Scene, { kind, index, part = 0 }: Item): string {
  if (kind === 'part') return partName(partsInScene(scene.obstacles[index])[part], part)
  return kind === 'obstacle'
    ? obstacleName(scene.obstacles[index], index)
    : kind === 'probe'
      ? probeName(index)
      : sourceName(scene.source, index)
}

export function hasItem({ obstacles, probes = [], source }: Scene, { kind, index, part = 0 }: Item): boolean {
  if (kind === 'part') return part < (obstacles.at(index)?.parts?.length ?? 0)
  return index < (kind === 'source' ? sourcePoints(source) : kind === 'obstacle' ? obstacles : probes).length
}

export function positionOf(scene: Scene, item: Item): Vec {
  const { kind, index } = item
  if (hasOutline(item)) return fromPair(bodyOf(scene, item)?.position ?? [0, 0])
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
  for (const index of new Set(indicesOf(items, 'part'))) {
    const obstacle = draft.obstacles[index]
    obstacle.parts = obstacle.parts?.filter((_, part) => !removed.has(itemKey(partItem(index, part))))
    if (!obstacle.parts?.length) delete obstacle.parts
  }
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
