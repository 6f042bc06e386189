import { isRevolved, markersOf, wavelengthOf } from '@shared/document/quantities'
import type { Obstacle, Scene, Shape } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { boundsOf, diagonalOf, type Bounds } from './bounds'
import { gentleChords, refineChords, type Chord } from './chord'
import { piecesOf, placementOf, toScene } from './shapes'
import { withSurroundings } from './surrounding-walls'
import { fromPair, vec, type Vec } from './vec'

export type Placed = Pick<Obstacle, 'shape' | 'position' | 'rotation'>

const TOLERANCE_PIXELS = 0.15
/** Relative to a shape's size. It bounds the work at the deepest zoom. */
const FINEST_TOLERANCE = 1e-7

// Scenes are immutable, so their parts can be the keys.
const chordCache = new WeakMap<Shape, Chord[]>()
const shapePolygons = new WeakMap<Shape, { tolerance: number; polygon: Vec[] }>()
const polygonCache = new WeakMap<Placed, { tolerance: number; polygon: Vec[] }>()

/** Unchecked, because an outline that crosses itself must be seen to be mended. Empty if it cannot be read at all. */
export function chordsOf(shape: Shape): Chord[] {
  let chords = chordCache.get(shape)
  if (!chords) {
    try {
      chords = piecesOf(shape).flatMap(gentleChords)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      chords = []
    }
    chordCache.set(shape, chords)
  }
  return chords
}

function flattened(obstacle: Placed, tolerance: number): Vec[] {
  let cached = shapePolygons.get(obstacle.shape)
  if (cached?.tolerance !== tolerance) {
    cached = { tolerance, polygon: flattenedShape(obstacle.shape, tolerance) }
    shapePolygons.set(obstacle.shape, cached)
  }
  const placement = placementOf(obstacle)
  return cached.polygon.map((point) => toScene(placement, point))
}

function flattenedShape(shape: Shape, tolerance: number): Vec[] {
  const chords = chordsOf(shape)
  if (chords.length === 0) return []
  const sag = Math.max(tolerance, FINEST_TOLERANCE * diagonalOf(boundsOf(chords.map(({ start }) => start))))
  const fine = refineChords(chords, (chord) => !(chord.sag > sag))
  return [fine[0].start, ...fine.map(({ end }) => end)]
}

/** In metres, for so many pixels per metre. It goes in steps of four, so that most of a zoom reuses the last polygon. */
export const tracingTolerance = (scale: number): number => 4 ** Math.floor(Math.log2(TOLERANCE_PIXELS / scale) / 2)

/** An obstacle's outline in the scene, as a polygon that looks exact at so many pixels per metre. */
export function polygonOf(obstacle: Placed, scale: number): Vec[] {
  const tolerance = tracingTolerance(scale)
  let cached = polygonCache.get(obstacle)
  if (cached?.tolerance !== tolerance) {
    cached = { tolerance, polygon: flattened(obstacle, tolerance) }
    polygonCache.set(obstacle, cached)
  }
  return cached.polygon
}

/** Of every obstacle and part. Those of a revolved scene come with their mirror images, which a ring is drawn with. */
export function outlinePoints(scene: Scene): Vec[] {
  const points = scene.obstacles.flatMap((obstacle) => [
    ...flattened(obstacle, Infinity),
    ...(obstacle.parts ?? []).flatMap((part) =>
      part.cut ? [] : flattened(part, Infinity).map((point) => toScene(placementOf(obstacle), point)),
    ),
  ])
  return isRevolved(scene) ? [...points, ...points.map(({ x, y }) => vec(x, -y))] : points
}

/** Around everything in the scene; a few wavelengths wide if there is no obstacle to set the scale. */
export function sceneBounds(scene: Scene): Bounds {
  const outlines = outlinePoints(scene)
  const markers = markersOf(scene)
  const points = [...outlines, ...markers.map(fromPair)]
  const box = outlines.length > 0 ? boundsOf(points) : boundsOf([vec(0, 0), ...points], 2 * wavelengthOf(scene))
  return withSurroundings(scene, box)
}
