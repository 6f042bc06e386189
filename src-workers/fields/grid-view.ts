import { distance, toPair, vec } from '../../src-shared/geometry/vec'
import type { GridReport } from '../../src-shared/result'
import type { GridView } from '../../src-shared/solver-api'
import { circleRadius, type Site } from '../coupling/site'
import { MAP_STRIDE } from '../grid/cell-map'
import { outOfFrame } from '../scatterer/frame'

export function gridReport(site: Site): GridReport {
  const { lattice, system } = site.scatterer
  const { degree, patches, nodeCount } = system.grid
  const longest = lattice.maps.reduce(
    (most, { points }) => Math.max(most, ...points.map((point, i) => distance(point, points[(i + 1) % 4]))),
    0,
  )
  return {
    layout: lattice.layout,
    patches: patches.length,
    degree,
    nodes: nodeCount,
    centre: toPair(site.frame.centre),
    radius: circleRadius(site),
    boundary: system.boundary.report,
    leastJacobian: lattice.quality.reduce((least, cell) => Math.min(least, cell.leastJacobian), Infinity),
    skew: lattice.quality.reduce((most, cell) => Math.max(most, cell.skew), 0),
    pointsPerWavelength: (2 * Math.PI * degree) / (system.wavenumber * longest),
  }
}

export function gridView({ scatterer: { lattice, system }, frame }: Site): GridView {
  const { degree, patches, nodes, map } = system.grid
  const [x, y] = [new Float64Array(nodes.length), new Float64Array(nodes.length)]
  for (let slot = 0; slot < nodes.length; slot++) {
    ;({ x: x[slot], y: y[slot] } = outOfFrame(frame, vec(map[slot * MAP_STRIDE], map[slot * MAP_STRIDE + 1])))
  }
  return {
    side: degree + 1,
    x,
    y,
    leastJacobian: Float32Array.from(patches, ({ cell }) => lattice.quality[cell].leastJacobian),
    skew: Float32Array.from(patches, ({ cell }) => lattice.quality[cell].skew),
  }
}
