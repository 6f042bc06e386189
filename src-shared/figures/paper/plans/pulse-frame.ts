import { colourBarWidth, drawColourBar } from '@shared/figures/paper/colour-bar'
import { POINTS_PER_MM, raster, shifted, type Box } from '@shared/figures/paper/drawing'
import type { DrawRequest, PaperPlot } from '@shared/figures/paper/layout'
import type { FramePlan } from '@shared/figures/plan'
import type { Bounds } from '@shared/geometry/bounds'
import { add, vec } from '@shared/geometry/vec'
import { axisLabels, planView, type PlanView } from './plan-view'
import { drawMarkers, drawObstacles, markerLegend, surfaceLegend } from './scene-marks'

const NOTABLE_SPARE_MM = 5

function boxOf(view: PlanView, { left, right, bottom, top }: Bounds): Box {
  return { ...view.toPaper(vec(left, top)), width: (right - left) * view.scale, height: (top - bottom) * view.scale }
}

/** There is no field beyond the frames, so the plot shrinks to their shape, where other plots widen their region. */
function snugView(region: Bounds, request: DrawRequest, reserved: number): { view: PlanView; spare: [number, number] } {
  let { width, height } = request
  // Twice, since the first change may alter the labels of the ticks.
  for (let pass = 0; pass < 2; pass++) {
    const view = planView(region, { ...request, width, height }, reserved)
    const filled = boxOf(view, region)
    width -= view.frame.width - filled.width
    height -= view.frame.height - filled.height
  }
  const view = planView(region, { ...request, width, height }, reserved)
  return { view, spare: [request.width - width, request.height - height] }
}

export function framePlot({ window, scene, scale, pixels }: FramePlan): PaperPlot {
  return {
    labels: { ...axisLabels(window), 'Colour bar': scale.title },
    legend: [...surfaceLegend(scene), ...markerLegend(scene)],
    draw(request) {
      const { fontSize } = request
      const bar = { ...scale, title: request.labels['Colour bar'] }
      const { view, spare } = snugView(window, request, colourBarWidth(bar, request))
      const offset = vec(spare[0] / 2, spare[1] / 2)
      const box = boxOf(view, window)
      const field = pixels ? raster(pixels(), window.columns, box) : ''
      const picture = view.framed(field + drawObstacles(scene, view) + drawMarkers(scene, view, fontSize))
      const [across, down] = spare.map((points) => Math.floor(points / POINTS_PER_MM))
      const unused = down > across ? `${down} mm of the height` : `${across} mm of the width`
      const fit = Math.max(across, down) >= NOTABLE_SPARE_MM ? ` Its shape leaves ${unused} unused.` : ''
      return {
        content: shifted(offset.x, offset.y, picture, drawColourBar(bar, view.frame, fontSize)),
        note: `The frame has ${window.columns} × ${window.rows} samples.${fit}`,
        frame: { box: { ...box, ...add(box, offset) }, spareHeight: spare[1] },
      }
    },
  }
}
