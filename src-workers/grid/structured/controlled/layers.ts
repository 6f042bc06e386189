import { lerp } from '@shared/geometry/vec'
import { bisect } from './bisect'
import { blurOver, blurRow } from './blur'
import type { Domain } from './domain'
import { thickening, widthsAtNodes } from './first-row'
import type { Level } from './levels'
import { emptyMesh, foldedCells, nodeAt, setNode, type Mesh } from './mesh'
import { Ray } from './rays'
import { intervalOf } from './wall-curve'

/** The logarithm of the growth eases by this share, from about the radius of an airfoil's nose on, in chords. */
const EASING = 0.32
const EASING_DISTANCE = 0.005
/** Rays beside a folded cell are straightened to the smooth grid's edges in this many stages. */
const STRAIGHTENINGS = 3
/** A ray from a sharp edge is lengthened by at most this many first heights: enough for a wedge of 10°. */
const LONGEST_MITRE = 10
const BROAD_COLUMNS = 2
/** Whatever the stretch, a step along a ray keeps this share of its nominal length. */
const LEAST_STEP = 0.1

/**
 * The nominal distances of `count` + 1 rows from the wall. Away from the wall cells widen as well as heighten, so the
 * growth of their heights eases there, which evens out the growth of their areas.
 */
export function layerDistances(first: number, span: number, count: number): number[] {
  const withRate = (rate: number): number[] => {
    const distances = [0]
    for (let j = 0, step = first; j < count; j++) {
      distances.push(distances[j] + step)
      step *= Math.exp(rate * (1 - EASING / (1 + EASING_DISTANCE / distances[j + 1])))
    }
    return distances
  }
  const distances = withRate(bisect(-1, 60, (rate) => !(withRate(rate)[count] < span)))
  return distances.map((along) => (along * span) / distances[count])
}

/** The grid with `count` rows of cells and the first height, made by placing nodes along the columns of a smooth grid. */
export function layerGrid(domain: Domain, level: Level, smooth: Mesh, count: number, firstHeight: number): Mesh {
  const rays = level.columns.map((_, i) => new Ray(smooth, level, i))
  const layers = layerDistances(firstHeight, domain.span, count)
  const curving = new Float64Array(rays.length).fill(1)
  for (let attempt = 0; ; attempt++) {
    const mesh = placeRows(domain, level, rays, layers, curving)
    const folded = foldedCells(mesh)
    if (folded.length === 0 || attempt === STRAIGHTENINGS) return mesh
    const nearby = new Set(folded.flatMap((i) => [i - 1, i, i + 1, i + 2].map((k) => (k + rays.length) % rays.length)))
    for (const i of nearby) curving[i] = Math.max(0, curving[i] - 1 / STRAIGHTENINGS)
  }
}

/**
 * The smooth grid with its cells cut into `count` rows in all, which cannot fold since the cells are convex. The first
 * height is met only roughly. Null if the smooth grid has more rows than that.
 */
export function subdividedGrid(domain: Domain, level: Level, smooth: Mesh, count: number): Mesh | null {
  const rings = smooth.rows - 1
  if (count < rings) return null
  const layers = layerDistances(domain.firstHeight, domain.span, count)
  const mesh = emptyMesh(smooth.columns, count + 1, smooth.isClosed)
  for (let ring = 0, bottom = 0; ring < rings; ring++) {
    const nearest = intervalOf(layers, level.distances[ring + 1]) + 1
    const top = Math.min(Math.max(nearest, bottom + 1), count - (rings - 1 - ring))
    for (let j = bottom; j <= top; j++) {
      const share = (layers[j] - layers[bottom]) / (layers[top] - layers[bottom])
      for (let i = 0; i < smooth.columns; i++)
        setNode(mesh, i, j, lerp(nodeAt(smooth, i, ring), nodeAt(smooth, i, ring + 1), share))
    }
    bottom = top
  }
  return mesh
}

/**
 * Row j stands at the same nominal distance on every ray, which keeps the smooth grid's right angles, but for a stretch
 * that makes the first height exact. The stretch's broad part spreads and fades over the whole grid. What a single ray
 * needs beyond that, as at a corner, dies away within about its own width.
 */
function placeRows(domain: Domain, level: Level, rays: Ray[], layers: number[], curving: Float64Array): Mesh {
  const { isClosed, inner, span } = domain
  const count = layers.length - 1
  const first = layers[1]
  const widths = widthsAtNodes(domain, level)
  const stretches = Float64Array.from(thickening(domain, level), (factor, i) => {
    const height = Math.min(first * factor, Math.max(first, span / count / 2))
    const longest = height + Math.min(LONGEST_MITRE * height, widths[i])
    return Math.log(rays[i].reaching(height / Math.sin(level.angles[i] / 2), longest, curving[i]) / first)
  })
  const broad = stretches.slice()
  blurRow(broad, isClosed, () => BROAD_COLUMNS ** 2)
  const excess = stretches.map((stretch, i) => Math.expm1(stretch - broad[i]))

  const mesh = emptyMesh(rays.length, count + 1, isClosed)
  const reached = new Float64Array(rays.length)
  level.columns.forEach((column, i) => setNode(mesh, i, 0, inner[column]))
  for (let j = 1; j <= count; j++) {
    const along = layers[j]
    const step = along - layers[j - 1]
    const fade = (count - j) / (count - 1)
    if (j > 1) {
      blurOver(broad, widths, isClosed, Math.sqrt(step * along))
      blurRow(broad, isClosed, () => (BROAD_COLUMNS ** 2 * step) / along)
    }
    rays.forEach((ray, i) => {
      // The excess moves a node by less than half its width, however great it is at the wall.
      const reach = widths[i] / Math.max(2 * Math.abs(excess[i]), 0.6)
      const decay = (reach + first) / (reach + along) / (1 + ((along - first) / (widths[i] + first)) ** 2)
      const wanted = along * (1 + fade * decay * excess[i]) * Math.exp(fade * broad[i])
      const least = j === 1 ? 0 : reached[i] + (LEAST_STEP * step * (span - reached[i])) / (span - layers[j - 1])
      reached[i] = j === count ? span : Math.min(Math.max(wanted, least), span - LEAST_STEP * (span - along))
      setNode(mesh, i, j, ray.at(reached[i], curving[i]))
    })
  }
  return mesh
}
