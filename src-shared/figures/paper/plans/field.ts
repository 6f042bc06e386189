import { wavelengthOf } from '@shared/document/quantities'
import { colourField } from '@shared/figures/field/colouring'
import type { FieldQuantity } from '@shared/figures/field/quantities'
import { colourBarWidth, drawColourBar } from '@shared/figures/paper/colour-bar'
import { pixelSize, POINTS_PER_INCH, raster } from '@shared/figures/paper/drawing'
import type { PaperPlot } from '@shared/figures/paper/layout'
import type { FieldPlan } from '@shared/figures/plan'
import type { Bounds } from '@shared/geometry/bounds'
import type { FieldWindow } from '@shared/solver-api'
import { fieldResolution } from './field-resolution'
import { axisLabels, planView } from './plan-view'
import { drawMarkers, drawObstacles, markerLegend, surfaceLegend } from './scene-marks'

/** Samples along each side of the survey that sets the colours' range, which is then the same at every resolution. */
const SURVEY_SIDE = 160

const windowOf = (bounds: Bounds, [columns, rows]: [number, number]): FieldWindow => ({ ...bounds, columns, rows })

export function fieldPlot(plan: FieldPlan): PaperPlot {
  const { bounds, scene, part, colours, sample } = plan
  const quantity: FieldQuantity = { ...plan.quantity, colours: { light: colours, dark: colours } }

  async function surveyedRange(signal: AbortSignal): Promise<[number, number]> {
    const survey = await sample(windowOf(bounds, [SURVEY_SIDE, SURVEY_SIDE]), { signal }, true)
    return colourField(survey, part, quantity, 'light').range
  }

  return {
    labels: {
      ...axisLabels(bounds),
      'Colour bar': quantity.unit ? `${quantity.label} (${quantity.unit})` : quantity.label,
    },
    legend: [...surfaceLegend(scene), ...markerLegend(scene)],
    async draw(request) {
      const { signal, screenDpi, fontSize } = request
      const title = request.labels['Colour bar']
      const range = plan.range ?? (await surveyedRange(signal))
      const view = planView(bounds, request, colourBarWidth({ title, range }, request))
      const wavelength = wavelengthOf(scene) * view.scale
      const { dpi, draftDpi } = fieldResolution(view.frame, wavelength, scene.obstacles.length, request.dpi)
      const sampledDpi = screenDpi ? Math.min(dpi, Math.max(draftDpi, screenDpi)) : dpi
      const map = await sample(windowOf(view.bounds, pixelSize(view.frame, sampledDpi)), request, Boolean(screenDpi))
      const { pixels, clipped } = colourField(map, part, quantity, 'light', range)
      const field = raster(pixels, map.window.columns, view.frame)
      const picture = view.framed(field + drawObstacles(scene, view) + drawMarkers(scene, view, fontSize))
      const limit = dpi < request.dpi ? ` (${dpi} dpi: more would take too long)` : ''
      const density = Math.floor((wavelength * dpi) / POINTS_PER_INCH)
      return {
        content: picture + drawColourBar({ title, colours, range, clipped }, view.frame, fontSize),
        note: `The map is exported with ${pixelSize(view.frame, dpi).join(' × ')} samples, ${density} to a wavelength${limit}.`,
      }
    },
  }
}
