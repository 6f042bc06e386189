import { isRevolved, markersOf, wavelengthOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { boundsContain, boundsOf, type Bounds } from '@shared/geometry/bounds'
import { surroundingWalls, withSurroundings } from '@shared/geometry/surrounding-walls'
import { fromPair, scale, vec } from '@shared/geometry/vec'
import { bodyOutline } from '@shared/model/layout'
import { isInFreeSpace, isOverGround, subjectOf } from '@shared/results/subject'
import type { FieldWindow } from '@shared/solver-api'

/** A probe or source is included within this many times the obstacles' size; one further off would shrink them to a dot. */
const MARKER_REACH = 3
/** Over a ground, where a barrier's receivers stand many of its heights away. */
const MARKER_REACH_OVER_GROUND = 10
const SAMPLES_PER_WAVELENGTH = 12
const LEAST_SAMPLES = 256 ** 2
const MOST_SAMPLES = 1e6
/** Samples times obstacles, each of which costs about 0.3 µs. */
const BUDGET = 2e7

/** The obstacles with the probes and source near them, and about two wavelengths of fluid around those. */
export function fieldRegion(scene: Scene): Bounds {
  const corners = scene.obstacles
    .map(bodyOutline)
    .flatMap(({ bounds }) => [vec(bounds.left, bounds.bottom), vec(bounds.right, bounds.top)])
  if (corners.length === 0) corners.push(...[-1, 1].map((side) => scale(vec(side, side), wavelengthOf(scene))))
  const { left, right, bottom, top } = boundsOf(corners)
  const size = Math.max(right - left, top - bottom)
  const reach = boundsOf(corners, (isOverGround(scene) ? MARKER_REACH_OVER_GROUND : MARKER_REACH) * size)
  const markers = markersOf(scene)
  const margin = Math.min(size, Math.max(0.35 * size, 2 * wavelengthOf(scene)))
  const shown = [...corners, ...markers.map(fromPair).filter((point) => boundsContain(reach, point))]
  if (isInFreeSpace(scene)) return boundsOf(shown, margin)
  const held = withSurroundings(scene, boundsOf(shown))
  const region = boundsOf([vec(held.left, held.bottom), vec(held.right, held.top)], margin)
  // Beyond a wall there is nothing to see.
  const rim = margin / 5
  for (const { across, solid } of surroundingWalls(scene)) {
    const side = across === 'x' ? 'left' : solid < 0 ? 'bottom' : 'top'
    region[side] = held[side] + solid * rim
  }
  if (subjectOf(scene) === 'radiator') region[isRevolved(scene) ? 'right' : 'top'] += 2 * margin
  return region
}

/** The lattice of a field's data file. Its cells are square to within one part in the number of rows. */
export function fieldLattice(scene: Scene, region: Bounds = fieldRegion(scene)): FieldWindow {
  const width = region.right - region.left
  const height = region.top - region.bottom
  const across = (length: number): number => SAMPLES_PER_WAVELENGTH * (length / wavelengthOf(scene))
  const wanted = Math.max(LEAST_SAMPLES, across(width) * across(height))
  const samples = Math.min(wanted, MOST_SAMPLES, BUDGET / scene.obstacles.length)
  const count = (aspect: number): number => Math.ceil(Math.sqrt(samples * aspect))
  return { ...region, columns: count(width / height), rows: count(height / width) }
}
