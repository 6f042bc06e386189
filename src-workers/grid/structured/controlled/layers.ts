import { distance } from '@shared/geometry/vec'
import { bisect } from './bisect'
import { blurOver, blurRow } from './blur'
import type { Domain } from './domain'
import type { Level } from './levels'
import { emptyMesh, foldedColumns, setNode, type Mesh } from './mesh'
import { Ray } from './rays'
import { T } from './tune'

/**
 * The nominal distances of `count` + 1 rows from the wall. Away from the wall cells widen as well as heighten, so the
 * growth of their heights eases there, which evens out the growth of their areas.
 */
export function layerDistances(first: number, span: number, count: number): number[] {
  const withRate = (rate: number): number[] => {
    const distances = [0]
    for (let j = 0, step = first; j < count; j++) {
      distances.push(distances[j] + step)
      step *= Math.exp(rate * (1 - T.ease / (1 + T.easeFrom / distances[j + 1])))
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
    const folded = foldedColumns(mesh)
    if (folded.length === 0 || attempt === 6) return mesh
    const nearby = new Set(folded.flatMap((i) => [i - 1, i, i + 1, i + 2].map((k) => (k + rays.length) % rays.length)))
    for (const i of nearby) curving[i] = curving[i] > 0.3 ? curving[i] / 2 : 0
  }
}

function placeRows(domain: Domain, level: Level, rays: Ray[], layers: number[], curving: Float64Array): Mesh {
  const { isClosed, inner, span, settings } = domain
  const count = layers.length - 1
  const first = layers[1]
  const feet = level.columns.map((column) => inner[column])
  const widths = Float64Array.from(feet, (foot, i) => {
    const before = feet[i - 1] ?? feet[isClosed ? feet.length - 1 : 1]
    const after = feet[i + 1] ?? feet[isClosed ? 0 : i - 1]
    return (distance(foot, before) + distance(foot, after)) / 2
  })
  const stretches = Float64Array.from(rays, (ray, i) => {
    const column = level.columns[i]
    const isOnCut = column < settings.wake || column > settings.wake + settings.around
    const downstream = isOnCut ? feet[i].x - inner[settings.wake].x : 0
    const height = Math.min(first * (1 + downstream / T.wakeFrom) ** T.wakePower, Math.max(first, span / count / 2))
    const mitred = height / Math.sin(level.angles[i] / 2)
    const longest = height + Math.min(T.longest * height, T.extra * widths[i])
    return Math.log(ray.reaching(mitred, longest, curving[i]) / first)
  })
  const broad = stretches.slice()
  blurRow(broad, isClosed, () => T.broad)
  const excess = stretches.map((stretch, i) => Math.expm1(stretch - broad[i]))

  const mesh = emptyMesh(rays.length, count + 1, isClosed)
  const reached = new Float64Array(rays.length)
  feet.forEach((foot, i) => setNode(mesh, i, 0, foot))
  for (let j = 1; j <= count; j++) {
    const along = layers[j]
    const step = along - layers[j - 1]
    const fade = 1 - (j - 1) / (count - 1)
    if (j > 1) blurOver(broad, widths, isClosed, T.layerBlur * Math.sqrt(step * along))
    rays.forEach((ray, i) => {
      const reach = (T.local * widths[i]) / Math.max(Math.abs(excess[i]), 0.3)
      const local = 1 + (fade * excess[i] * (reach + first)) / (reach + along)
      const wanted = along * local * Math.exp(fade * broad[i])
      const least = j === 1 ? 0 : reached[i] + (0.1 * step * (span - reached[i])) / (span - layers[j - 1])
      reached[i] = j === count ? span : Math.min(Math.max(wanted, least), span - 0.1 * (span - along))
      setNode(mesh, i, j, ray.at(reached[i], curving[i]))
    })
  }
  return mesh
}
