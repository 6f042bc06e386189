import type { Obstacle, Scene, Shape, Surface } from '@shared/document/schema'
import { findContact } from '@shared/geometry/chord'
import { outlineOf, placedOutline } from '@shared/geometry/shapes'
import { polar, toPair } from '@shared/geometry/vec'
import { InputError, rethrowUnless } from '@shared/input-error'
import { layoutIssues } from '@shared/model/layout'
import { FAMILIES, pick, seeded, surfaceOf, whole, type Draw } from './random-scenes'

export const circleOf = (radius: number): Shape => ({ type: 'circle', radius })

export function boxOf(left: number, bottom: number, right: number, top: number): Shape {
  return {
    type: 'polygon',
    points: [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
  }
}

export const fluidOf = (draw: Draw): Surface => ({
  type: 'penetrable',
  densityRatio: 5 ** draw(-1, 1),
  speedRatio: draw(0.6, 1.8),
  loss: pick(draw, [0, draw(0, 0.2)]),
})

const round = (draw: Draw): Shape => circleOf(draw(0.4, 1))
const oval = (draw: Draw): Shape => ({ type: 'ellipse', semiAxes: [draw(0.6, 1), draw(0.15, 0.6)] })
const bar = (draw: Draw): Shape => boxOf(-0.8, -0.05, draw(0.2, 0.8), draw(0.05, 0.8))

const MEMBERS: Record<string, (draw: Draw) => Shape> = {
  circles: round,
  ellipses: oval,
  bars: bar,
  mixed: (draw) => pick(draw, [round, oval, bar, FAMILIES.blob, FAMILIES['star polygon']])(draw),
}

/** A random spline may cross itself, and is then drawn again. */
function soundShape(next: () => Shape): Shape {
  for (;;) {
    const shape = next()
    try {
      outlineOf(shape)
      return shape
    } catch (error) {
      rethrowUnless(InputError, error)
    }
  }
}

/** Further from the origin than any cluster reaches. */
const FAR = 14
/** Shorter than any member, so that none is stepped over. */
const STEP = 0.1

/** Brings an obstacle toward the origin along a bearing until it is `gap` from the nearest of the others. */
function broughtUp(obstacle: Obstacle, others: Obstacle[], bearing: number, gap: number): Obstacle {
  const fixed = others.flatMap((other) => placedOutline(other).chords)
  const at = (range: number): Obstacle => ({ ...obstacle, position: toPair(polar(range, bearing)) })
  const isClear = (range: number): boolean =>
    !findContact([...fixed, ...placedOutline(at(range)).chords], gap, (i, j) => i < fixed.length && j >= fixed.length)
  let range = FAR
  while (range > 0 && isClear(range - STEP)) range -= STEP
  for (let step = STEP / 2; step > gap / 50; step /= 2) if (isClear(range - step)) range -= step
  return at(range)
}

/** Two to six plain bodies up to 2 wavelengths across, each from 1 % to 30 % of its size from its nearest neighbour. */
export function randomCluster(seed: number): Scene {
  const draw = seeded(seed)
  const [name, shapeOf] = Object.entries(MEMBERS)[seed % Object.keys(MEMBERS).length]
  const wave = { wavenumber: 6 ** draw(0, 1) }
  for (;;) {
    const obstacles: Obstacle[] = []
    for (let count = whole(draw, 2, 6); count > 0; count--) {
      const surface = draw(0, 1) < 0.2 ? fluidOf(draw) : surfaceOf(draw)
      const obstacle = { shape: soundShape(() => shapeOf(draw)), surface, rotation: draw(0, 360) }
      const gap = 0.01 * 30 ** (draw(0, 1) ** 2) * placedOutline(obstacle).size
      obstacles.push(obstacles.length > 0 ? broughtUp(obstacle, obstacles, draw(0, 2 * Math.PI), gap) : obstacle)
    }
    const scene: Scene = { format: 1, name, wave, source: { type: 'plane', direction: draw(0, 360) }, obstacles }
    if (layoutIssues(scene).length === 0) return scene
  }
}
