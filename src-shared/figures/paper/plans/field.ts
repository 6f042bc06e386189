import { fieldRegion } from '@shared/io/export/field-region'
import type { Bounds } from '@shared/geometry/bounds'
import type { SolveResult } from '@shared/results/result'
import type { FieldMap, FieldWindow } from '@shared/solver-api'
import { colourField } from '@shared/figures/field/colouring'
import { FIELD_QUANTITIES, type FieldQuantity } from '@shared/figures/field/quantities'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useFieldStore } from '@renderer/features/results/field-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { image, POINTS_PER_INCH } from '@shared/figures/paper/drawing'
import type { FigureKind, Task } from '@renderer/features/export/figure-kind'
import { finalSolution, resultHindrance, sampleField } from '@renderer/features/export/final-result'
import { pixelSize, pixelsUrl } from '@renderer/features/export/raster'
import { caption, cautionsOn, toneOf, wavelengthText } from '@shared/figures/captions'
import { colourBarWidth, drawColourBar } from '@shared/figures/paper/colour-bar'
import { FIELD_PALETTES } from '@shared/figures/field/palettes'
import { fieldResolution } from './field-resolution'
import { axisLabels, planView, regionOf } from './plan-view'
import { drawMarkers, drawObstacles, markerLegend, surfaceLegend } from './scene-marks'

/** Samples along each side of the survey that sets the colours' range, which is then the same at every resolution. */
const SURVEY_SIDE = 160

/** A preview is drawn again for every change of a label, mostly from the same survey and the same map. */
const REMEMBERED_MAPS = 2
const remembered = new WeakMap<SolveResult, { key: string; map: FieldMap }[]>()

async function previewMap(result: SolveResult, window: FieldWindow, task: Task): Promise<FieldMap> {
  const key = JSON.stringify(window)
  const known = remembered.get(result) ?? []
  const map = known.find((entry) => entry.key === key)?.map ?? (await sampleField(window, task))
  remembered.set(result, [{ key, map }, ...known.filter((entry) => entry.key !== key)].slice(0, REMEMBERED_MAPS))
  return map
}

const windowOf = (bounds: Bounds, [columns, rows]: [number, number]): FieldWindow => ({ ...bounds, columns, rows })

export const fieldFigure: FigureKind = {
  label: 'Field',
  get choices(): FigureKind['choices'] {
    const hasOnePart = useSceneStore().scene.source.type === 'enclosed'
    return hasOnePart ? ['region', 'quantity', 'palette'] : ['region', 'part', 'quantity', 'palette']
  },
  hindrance: resultHindrance,
  plan(choices) {
    const { scene, result } = finalSolution()
    const { part } = choices
    const region = regionOf(choices, fieldRegion(scene))
    const quantity = FIELD_QUANTITIES[choices.quantity]
    const colours = FIELD_PALETTES[choices.palette].from(quantity.colours.light)
    const printed: FieldQuantity = { ...quantity, colours: { light: colours, dark: colours } }
    const name = `${scene.source.type === 'enclosed' ? 'Radiated' : part === 'total' ? 'Total' : 'Scattered'} field`
    const typedRange = useFieldStore().typedRangeOf(part, choices.quantity)

    async function surveyedRange(signal: AbortSignal): Promise<[number, number]> {
      const survey = await previewMap(result, windowOf(region.bounds, [SURVEY_SIDE, SURVEY_SIDE]), { signal })
      return colourField(survey, part, quantity, 'light').range
    }

    return {
      labels: {
        Title: useDocumentStore().title,
        Subtitle: caption(name, toneOf(scene.wave), wavelengthText(scene), ...cautionsOn(result)),
        ...axisLabels(region),
        'Colour bar': quantity.unit ? `${quantity.label} (${quantity.unit})` : quantity.label,
      },
      legend: [...surfaceLegend(scene), ...markerLegend(scene)],
      async draw(request) {
        const { signal, screenDpi, fontSize } = request
        const title = request.labels['Colour bar']
        const range = typedRange ?? (await surveyedRange(signal))
        const view = planView(region, request, colourBarWidth({ title, range }, request))

        const wavelength = (2 * Math.PI * view.scale) / result.wavenumber
        const { dpi, draftDpi } = fieldResolution(view.frame, wavelength, scene.obstacles.length, request.dpi)
        const at = (density: number): FieldWindow => windowOf(view.bounds, pixelSize(view.frame, density))
        const map = screenDpi
          ? await previewMap(result, at(Math.min(dpi, Math.max(draftDpi, screenDpi))), request)
          : await sampleField(at(dpi), request)
        const { pixels, clipped } = colourField(map, part, printed, 'light', range)

        const raster = image(await pixelsUrl(pixels, map.window.columns), view.frame)
        const picture = view.framed(raster + drawObstacles(scene, view) + drawMarkers(scene, view, fontSize))
        const limit = dpi < request.dpi ? ` (${dpi} dpi: more would take too long)` : ''
        const density = Math.floor((wavelength * dpi) / POINTS_PER_INCH)
        return {
          content: picture + (await drawColourBar({ title, colours, range, clipped }, view.frame, fontSize)),
          note: `The map is exported with ${pixelSize(view.frame, dpi).join(' × ')} samples, ${density} to a wavelength${limit}.`,
        }
      },
    }
  },
}
