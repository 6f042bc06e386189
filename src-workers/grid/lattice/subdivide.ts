import { portion } from '@shared/geometry/piece'
import { distance, vec, type Vec } from '@shared/geometry/vec'
import { CellMap, MAP_STRIDE } from './cell-map'
import type { FittedLattice } from './fit'
import { curvesOf, rimEdge, sweepOf, verticesOf, type Rim } from './lattice'
import { cellQuality } from './quality'
import type { WallSegment } from './wall/segment'

/**
 * Cuts every cell into n × n along its own map. A lattice planned afresh for smaller cells would change their shapes
 * too, and its errors would show no steady order.
 */
export function subdivide(lattice: FittedLattice, n: number): FittedLattice {
  if (n === 1) return lattice
  const steps = Array.from({ length: n }, (_, i) => i)
  const wall = lattice.wall.flatMap((segment) => steps.map((i) => partOf(segment, i / n, (i + 1) / n)))
  const angles = lattice.angles.flatMap((angle, edge) =>
    steps.map((i) => angle + (sweepOf(lattice.angles, edge) * i) / n),
  )
  const inner = [...lattice.inner]
  const oldRim = lattice.wall.length + lattice.angles.length
  const newRim = wall.length + angles.length
  const kept = (vertex: number): number => (vertex < oldRim ? n * vertex : vertex - oldRim + newRim)
  const added = (place: Vec): number => newRim + inner.push(place) - 1

  const shared = new Map<string, number>()
  const keyOf = (a: number, b: number, step: number): string => (a < b ? `${a} ${b} ${step}` : `${b} ${a} ${n - step}`)
  /** The vertex that is `step` nths of the way from a to b. */
  function onEdge(a: number, b: number, step: number, place: () => Vec): number {
    if (a === b || step === 0) return kept(a)
    if (step === n) return kept(b)
    // Rim vertices are numbered counter-clockwise, and the fluid lies to the right of the wall.
    if (rimEdge(lattice, a, b)?.on === 'circle' || rimEdge(lattice, b, a)?.on === 'wall') return kept(a) + step
    if (rimEdge(lattice, a, b) || rimEdge(lattice, b, a)) return kept(b) + n - step
    const vertex = shared.get(keyOf(a, b, step)) ?? added(place())
    shared.set(keyOf(a, b, step), vertex)
    return vertex
  }

  const parts = lattice.maps.flatMap((map) => {
    const [a, b, c, d] = map.vertices
    function vertexAt(i: number, j: number): number {
      const place = (): Vec => pointOf(map, i / n, j / n)
      if (j === 0 || j === n) return j === 0 ? onEdge(a, b, i, place) : onEdge(d, c, i, place)
      if (i === 0 || i === n) return i === 0 ? onEdge(a, d, j, place) : onEdge(b, c, j, place)
      return added(place())
    }
    const rows = [...steps, n].map((j) => [...steps, n].map((i) => vertexAt(i, j)))
    return steps.flatMap((j) =>
      steps.map((i) => ({
        cell: [...new Set([rows[j][i], rows[j][i + 1], rows[j + 1][i + 1], rows[j + 1][i]])],
        share: { whole: map, n, i, j },
      })),
    )
  })

  const rim = { radius: lattice.radius, wall, angles }
  const positions = verticesOf({ ...rim, inner })
  const maps = parts.map(({ cell, share }) => new PartialMap(rim, positions, cell, share))
  const cells = parts.map(({ cell }) => cell)
  return {
    ...rim,
    layout: lattice.layout,
    firstInside: lattice.firstInside && lattice.firstInside * n * n,
    inner,
    cells,
    maps,
    quality: maps.map(cellQuality),
  }
}

/** Square (i, j) of the n × n in a cell. */
interface Share {
  whole: CellMap
  n: number
  i: number
  j: number
}

/** The whole cell's own map, so that a part cannot fold where the whole does not. */
class PartialMap extends CellMap {
  constructor(
    rim: Rim,
    positions: Vec[],
    cell: number[],
    private readonly share: Share,
  ) {
    super(curvesOf(rim), positions, cell)
  }

  override sample(xis: ArrayLike<number>, etas: ArrayLike<number>, out: Float64Array, at = 0): void {
    const { whole, n, i, j } = this.share
    const within = (values: ArrayLike<number>, square: number): number[] => Array.from(values, (t) => (square + t) / n)
    whole.sample(within(xis, i), within(etas, j), out, at)
    for (let slot = at; slot < at + xis.length * etas.length * MAP_STRIDE; slot += MAP_STRIDE) {
      for (let derivative = 2; derivative < MAP_STRIDE; derivative++) out[slot + derivative] /= n
    }
  }
}

function partOf({ curve: whole, joint }: WallSegment, from: number, to: number): WallSegment {
  const start = whole.at(from)
  const end = whole.at(to)
  const curve = portion(whole, from, to)
  return { piece: whole, from, to, start, end, length: distance(start, end), curve, joint: from === 0 ? joint : null }
}

function pointOf(map: CellMap, xi: number, eta: number): Vec {
  const sample = new Float64Array(MAP_STRIDE)
  map.sample([xi], [eta], sample)
  return vec(sample[0], sample[1])
}
