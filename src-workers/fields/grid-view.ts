import { toPair, vec } from '@shared/geometry/vec'
import type { GridQuality, GridReport } from '@shared/results/result'
import type { GridView } from '@shared/solver-api'
import { circleRadius, type Gridded, type PlacedScatterer } from '@workers/coupling/placed-scatterer'
import type { GridPicture } from '@workers/grid/picture'
import { outOfFrame, type BodyFrame } from '@workers/scatterer/frame'

/** The wavenumber is in the grid's own frame. */
export function gridQuality(
  { figures: { leastJacobian, skew }, spacing }: GridPicture,
  wavenumber: number,
): GridQuality {
  return { leastJacobian, skew, pointsPerWavelength: (2 * Math.PI) / (wavenumber * spacing) }
}

export function gridReport(obstacle: PlacedScatterer<Gridded>): GridReport {
  const { scatterer, frame } = obstacle
  const picture = scatterer.reader.picture()
  return {
    ...picture.figures,
    centre: toPair(frame.centre),
    radius: circleRadius(obstacle),
    boundary: scatterer.boundary.report,
    ...gridQuality(picture, scatterer.wavenumber),
  }
}

export function gridView(picture: GridPicture, frame: BodyFrame): GridView {
  const view = picture.view()
  return { ...placed(view, frame), ...(view.block && { block: placed(view.block, frame) }) }
}

function placed<Nodes extends Pick<GridView, 'x' | 'y'>>(nodes: Nodes, frame: BodyFrame): Nodes {
  const x = new Float64Array(nodes.x.length)
  const y = new Float64Array(nodes.x.length)
  for (let node = 0; node < x.length; node++) {
    ;({ x: x[node], y: y[node] } = outOfFrame(frame, vec(nodes.x[node], nodes.y[node])))
  }
  return { ...nodes, x, y }
}
