import { isRevolved, markersOf } from '@shared/document/quantities'
import type { Obstacle, Pair, Scene } from '@shared/document/schema'
import { boundsMeet, boundsOf, centreOf, cornersOf, diagonalOf, type Bounds } from '@shared/geometry/bounds'
import { add, fromPair, polar, radians, scale, subtract, vec, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { roundUpNicely } from '@shared/units/rounding'
import { asPartOf, movedPair, shifting, turning, type Motion } from './arrange'
import { obstacleBounds } from './extents'
import { bodyOf, hostOf, indicesOf, outermost, type Item } from './items'
import { asObstacle, withPartsAdded } from './part-edits'

/** Obstacles and probes apart from any scene. */
export interface Group {
  obstacles: Obstacle[]
  probes: Pair[]
  /** Set if they are all parts of this obstacle, and their copies are to be so too. */
  host?: number
}

export type ArrayPattern =
  | { type: 'row'; count: number; spacing: number; direction: number }
  | { type: 'grid'; columns: number; rows: number; spacing: Pair; staggered: boolean }
  | { type: 'ring'; count: number; centre: Pair; sweep: number; turn: boolean }

const FREE_PLACE_TRIES = 200

/** The obstacles in the scene's order, and then the parts of others. */
export function bodiesAmong(items: readonly Item[]): Item[] {
  const parts = outermost(items).filter(({ kind }) => kind === 'part')
  return [...indicesOf(items, 'obstacle').map((index): Item => ({ kind: 'obstacle', index })), ...parts]
}

export function groupOf(scene: Scene, items: readonly Item[]): Group {
  const host = hostOf(items)
  const { probes = [] } = scene
  const obstacles = bodiesAmong(items).flatMap((item) => {
    const body = bodyOf(scene, item) ?? []
    return item.kind === 'part' && host === undefined ? [body].flat().map(asObstacle) : body
  })
  return { obstacles, probes: indicesOf(items, 'probe').map((index) => probes[index]), host }
}

export function groupBounds({ obstacles, probes }: Group): Bounds {
  return boundsOf([...obstacles.flatMap((obstacle) => cornersOf(obstacleBounds(obstacle))), ...probes.map(fromPair)])
}

/** A copy for each motion. Each keeps the very shape of its original, so the solver factors that once. */
export function copiesOf({ obstacles, probes, host }: Group, motions: Motion[]): Group {
  return {
    host,
    obstacles: motions.flatMap((motion) => obstacles.map((obstacle) => motion.obstacle(obstacle))),
    probes: motions.flatMap((motion) => probes.map((probe) => movedPair(probe, motion))),
  }
}

/** Throws InputError if the scene cannot hold so many more copies of the group. */
export function checkRoom(scene: Scene, group: Group, copies = 1): void {
  if (group.host !== undefined) {
    const total = (scene.obstacles[group.host].parts?.length ?? 0) + copies * group.obstacles.length
    if (total > LIMITS.parts) throw inputError(`that would make ${total} parts; the limit is ${LIMITS.parts}`)
  }
  for (const key of ['obstacles', 'probes'] as const) {
    const total = (scene[key]?.length ?? 0) + copies * group[key].length
    if (total > LIMITS[key]) throw inputError(`that would make ${total} ${key}; the limit is ${LIMITS[key]}`)
  }
}

/** The scene with the group added, and the group's items in it. A name that is taken gets the next free number. */
export function withGroup(scene: Scene, group: Group): { scene: Scene; items: Item[] } {
  checkRoom(scene, group)
  const host = group.host === undefined ? undefined : scene.obstacles[group.host]
  const taken = new Set((host?.parts ?? scene.obstacles).map(({ name }) => name))
  const lastNumbers = new Map<string, number>()
  const named = group.obstacles.map((obstacle) => {
    let { name } = obstacle
    if (!name) return obstacle
    const stem = name.replace(/ \d{1,3}$/, '')
    while (taken.has(name)) {
      const number = (lastNumbers.get(stem) ?? 1) + 1
      lastNumbers.set(stem, number)
      name = `${stem} ${number}`
    }
    taken.add(name)
    return { ...obstacle, name }
  })
  if (host && group.host !== undefined)
    return withPartsAdded(
      scene,
      group.host,
      named.map((body) => asPartOf(host, body)),
    )
  const { obstacles, probes = [] } = scene
  return {
    scene: {
      ...scene,
      obstacles: [...obstacles, ...named],
      ...(group.probes.length > 0 && { probes: [...probes, ...group.probes] }),
    },
    items: [
      ...named.map((_, i): Item => ({ kind: 'obstacle', index: obstacles.length + i })),
      ...group.probes.map((_, i): Item => ({ kind: 'probe', index: probes.length + i })),
    ],
  }
}

/** The shortest round step along an axis that takes a box clear of the scene's obstacles and markers. */
export function stepToFreePlace(scene: Scene, box: Bounds, leastStep: number): Vec {
  const taken = [
    ...scene.obstacles.map(obstacleBounds),
    ...markersOf(scene).map((marker) => boundsOf([fromPair(marker)])),
  ]
  const stride = roundUpNicely(Math.max(leastStep, diagonalOf(box) / 8))
  const directions = isRevolved(scene) ? [vec(1, 0), vec(-1, 0)] : [vec(1, 0), vec(0, -1), vec(-1, 0), vec(0, 1)]
  for (let i = 0; i < FREE_PLACE_TRIES; i++) {
    for (const direction of directions) {
      const step = scale(direction, i * stride)
      const moved = boundsOf(
        cornersOf(box).map((corner) => add(corner, step)),
        i === 0 ? 0 : stride / 2,
      )
      if (!taken.some((other) => boundsMeet(moved, other))) return step
    }
  }
  return vec(stride, 0)
}

/** The original included. */
export const countOf = (pattern: ArrayPattern): number =>
  pattern.type === 'grid' ? pattern.columns * pattern.rows : pattern.count

/** What takes the original to each other place of an array. */
export function arrayMotions(pattern: ArrayPattern, original: Group): Motion[] {
  const middle = centreOf(groupBounds(original))
  return Array.from({ length: countOf(pattern) - 1 }, (_, copy) => {
    const i = copy + 1
    if (pattern.type === 'row') return shifting(polar(i * pattern.spacing, radians(pattern.direction)))
    if (pattern.type === 'grid') {
      const row = Math.floor(i / pattern.columns)
      const column = (i % pattern.columns) + (pattern.staggered ? (row % 2) / 2 : 0)
      return shifting(vec(column * pattern.spacing[0], row * pattern.spacing[1]))
    }
    const gaps = Math.abs(pattern.sweep) >= 360 ? pattern.count : pattern.count - 1
    const round = turning(fromPair(pattern.centre), (i * pattern.sweep) / gaps)
    return pattern.turn ? round : shifting(subtract(round.point(middle), middle))
  })
}
