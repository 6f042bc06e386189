import { obstacleName } from '@shared/text/scene-names'
import { halves, type Chord } from '@shared/geometry/chord'
import { enclosingCircle } from '@shared/geometry/enclosing-circle'
import { segmentGap } from '@shared/geometry/polygon'
import { placedOutline } from '@shared/geometry/shapes'
import { add, distance, fromPair, scale, subtract, toPair, unit } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import type { Obstacle, Scene } from '@shared/document/schema'
import type { Outline } from '@shared/geometry/outline'
import { placedPart } from '@shared/model/parts'

const MOST_STEPS = 200

/** Its outline, with the chords of its parts too, since one may stick out. */
function wallsOf(obstacle: Obstacle): Outline {
  const { parts = [] } = obstacle
  if (parts.some(({ cut }) => cut))
    throw inputError('a gap cannot be measured to a body with a cut; sweep its position instead')
  const outline = placedOutline(obstacle)
  const others = parts.flatMap((part) => placedOutline(placedPart(obstacle, part)).chords)
  return { ...outline, chords: [...outline.chords, ...others] }
}

/** Slides an obstacle along the line from its nearest neighbour's centre to its own, until their walls are `gap` apart. */
export function withGap(scene: Scene, index: number, gap: number): Scene {
  const moving = scene.obstacles.at(index)
  const others = scene.obstacles.filter((_, i) => i !== index)
  if (!moving || others.length === 0) throw inputError(`a gap needs obstacle ${index + 1} and another`)
  if (!(gap > 0)) throw inputError(`a gap must be above zero, not ${gap}`)
  const own = enclosingCircle(wallsOf(moving))
  const gaps = others.map((other) => gapBetween(moving, other))
  const neighbour = others[gaps.indexOf(Math.min(...gaps))]
  const fixed = enclosingCircle(wallsOf(neighbour))
  const away = unit(subtract(own.centre, fixed.centre))
  const slid = (by: number): Obstacle => ({
    ...moving,
    position: toPair(add(fromPair(moving.position ?? [0, 0]), scale(away, by))),
  })

  // It comes in from afar. The gap changes no faster than the position, so a step of the excess cannot overshoot.
  let by = own.radius + fixed.radius + gap - distance(own.centre, fixed.centre)
  for (let step = 0; step < MOST_STEPS && Number.isFinite(away.x); step++) {
    const excess = gapBetween(slid(by), neighbour) - gap
    if (excess < 1e-7 * gap) return { ...scene, obstacles: scene.obstacles.with(index, slid(by)) }
    by -= excess
  }
  throw inputError(
    `${obstacleName(moving, index)} cannot be slid to a gap of ${gap} along the line between the centres; sweep its position instead`,
  )
}

/** The least distance between two walls, to about 1e-8 of itself. */
function gapBetween(first: Obstacle, second: Obstacle): number {
  let least = Infinity
  const [own, other] = [first, second].map((obstacle) => wallsOf(obstacle).chords)
  let pairs = own.flatMap((a) => other.map((b): [Chord, Chord] => [a, b]))
  while (pairs.length > 0) {
    const gaps = pairs.map(([a, b]) => segmentGap(a.start, a.end, b.start, b.end).gap)
    least = pairs.reduce((most, [a, b], i) => Math.min(most, gaps[i] + a.sag + b.sag), least)
    const slack = Math.max(1e-8 * least, pairs.length > 20_000 ? Infinity : 0)
    pairs = pairs
      .filter(([a, b], i) => gaps[i] - a.sag - b.sag < least - slack && Math.max(a.to - a.from, b.to - b.from) > 1e-9)
      .flatMap(([a, b]) =>
        a.sag > b.sag
          ? halves(a).map((half): [Chord, Chord] => [half, b])
          : halves(b).map((half): [Chord, Chord] => [a, half]),
      )
  }
  return least
}
