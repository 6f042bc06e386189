import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'

type Counts = Pick<BodyFittedGrid, 'topology' | 'around' | 'outward' | 'wake'>

function mappedGrid(counts: Counts, firstHeight: number, map: (i: number, j: number) => number[]): BodyFittedGrid {
  const columns = counts.around + 2 * counts.wake + 1
  const rows = counts.outward + 1
  const points = Array.from({ length: columns * rows }, (_, node) => map(node % columns, Math.floor(node / columns)))
  const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]))
  const settings = { ...counts, generator: 'controlled', firstHeight } as BodyFittedGrid['settings']
  return { ...counts, columns, rows, x, y, corners: [], settings, warnings: [] }
}

/** Round the unit circle, with ring j at the radius ratio^j and turned by j·twist radians. */
export function polarGrid(around: number, outward: number, ratio: number, twist = 0): BodyFittedGrid {
  return mappedGrid({ topology: 'o', around, outward, wake: 0 }, ratio - 1, (i, j) => {
    const angle = (-2 * Math.PI * (i % around)) / around + j * twist
    return [ratio ** j * Math.cos(angle), ratio ** j * Math.sin(angle)]
  })
}

/** A C-grid of 8 + 2·3 by 4 cells: the map z = ζ² of a strip whose lower edge bulges to make the body. */
export function parabolicGrid(): BodyFittedGrid {
  return mappedGrid({ topology: 'c', around: 8, outward: 4, wake: 3 }, 0.25, (i, j) => {
    const xi = (i - 7) / 4
    const eta = j / 4 + 0.2 * Math.max(0, 1 - xi * xi)
    return [xi * xi - eta * eta, 2 * xi * eta + 0]
  })
}
