import { directionAt } from '@shared/geometry/piece'
import { distanceToSegment, polygonContains } from '@shared/geometry/polygon'
import { add, distance, norm, polar, rotate, scale, vec, type Vec } from '@shared/geometry/vec'
import { sweepOf, type Rim } from '@workers/grid/lattice/lattice'
import { sizeAt, type Spacing } from '@workers/grid/lattice/spacing'
import { FAN_ANGLE } from '@workers/grid/lattice/wall/joints'

interface Seed {
  point: Vec
  size: number
}

/**
 * Inner vertices that lead to square cells: a layer along the wall, a layer along the circle, and a square lattice in
 * the open fluid. Those that lack room are dropped.
 */
export function seedPoints(rim: Rim, spacing: Spacing): Vec[] {
  const polygon = rim.wall.map(({ start }) => start)
  const isClear = ({ point, size }: Seed): boolean =>
    norm(point) < rim.radius - 0.6 * size &&
    rim.wall.every(({ start, end, length }) => {
      const room = 0.6 * Math.max(size, 0.6 * length)
      return distance(start, point) > length + room || distanceToSegment(start, end, point) > room
    }) &&
    polygonContains(polygon, point) === (rim.angles.length === 0)

  const layers: Seed[] = []
  const hasRoom = ({ point, size }: Seed): boolean =>
    layers.every((other) => distance(point, other.point) > 0.3 * (size + other.size))
  for (const seed of [...wallLayer(rim), ...circleLayer(rim)]) if (hasRoom(seed) && isClear(seed)) layers.push(seed)
  const open = squareLattice(rim.radius, spacing).filter((seed) => hasRoom(seed) && isClear(seed))
  return [...layers, ...open].map(({ point }) => point)
}

/** One seed along each vertex's normal, and a fan at each convex corner; the corners' come first. */
function wallLayer({ wall }: Rim): Seed[] {
  const groups = wall.map(({ start, curve, length, joint }, i) => {
    const size = Math.sqrt(length * wall[(i + wall.length - 1) % wall.length].length)
    const angle = joint?.angle ?? Math.PI
    const cells = joint?.graded ? Math.ceil(angle / FAN_ANGLE) : Math.round(angle / (Math.PI / 2))
    const seeds = Array.from({ length: Math.max(0, cells - 1) }, (_, j) => ({
      point: add(start, scale(rotate(directionAt(curve, 0), (-angle * (j + 1)) / cells), size)),
      size,
    }))
    return { seeds, rank: joint?.graded ? 0 : size }
  })
  return groups.sort((a, b) => a.rank - b.rank).flatMap(({ seeds }) => seeds)
}

function circleLayer({ radius, angles }: Rim): Seed[] {
  return angles.map((angle, i) => {
    const size = (radius * sweepOf(angles, i)) / (1 + sweepOf(angles, i) / 2)
    return { point: polar(radius - size, angle), size }
  })
}

function squareLattice(radius: number, spacing: Spacing): Seed[] {
  const size = 0.95 * spacing.longest
  const half = Math.ceil(radius / size)
  const seeds: Seed[] = []
  for (let i = -half; i <= half; i++) {
    for (let j = -half; j <= half; j++) {
      // The slight shear settles which diagonal of each square is Delaunay.
      const point = vec((i + 1e-3 * j) * size, j * size)
      if (norm(point) < radius && sizeAt(spacing, point) >= size) seeds.push({ point, size })
    }
  }
  return seeds
}
