import { capitalised } from '@shared/text/wording'
import type { Bounds } from '@shared/geometry/bounds'
import { vec } from '@shared/geometry/vec'
import { shadesOf } from '@shared/figures/field/colouring'
import { FIELD_QUANTITIES, type FieldPart } from '@shared/figures/field/quantities'
import { clockOf } from '@shared/analyses/pulse/clock'
import { useDocumentStore } from '@renderer/scene/document-store'
import { usePlaybackStore } from '@renderer/features/pulse/playback-store'
import { usePulseStore } from '@renderer/features/pulse/pulse-store'
import { image, POINTS_PER_MM, shifted, type Box } from '@shared/figures/paper/drawing'
import type { DrawRequest, FigureKind, FigurePlan } from '@renderer/features/export/figure-kind'
import { pixelsUrl } from '@renderer/features/export/raster'
import { caption, errorText } from '@shared/figures/captions'
import { colourBarWidth, drawColourBar } from '@shared/figures/paper/colour-bar'
import { FIELD_PALETTES, type Colours } from '@shared/figures/field/palettes'
import { axisLabels, planView, regionOf, type PlanView, type Region } from './plan-view'
import { signalText, timeZeroCaption } from '@renderer/features/pulse/figures'
import { drawMarkers, drawObstacles, markerLegend, surfaceLegend } from './scene-marks'

const NOTABLE_SPARE_MM = 5

function boxOf(view: PlanView, { left, right, bottom, top }: Bounds): Box {
  return { ...view.toPaper(vec(left, top)), width: (right - left) * view.scale, height: (top - bottom) * view.scale }
}

/** There is no field beyond the frames, so the plot shrinks to their shape, where other plots widen their region. */
function snugView(region: Region, request: DrawRequest, reserved: number): { view: PlanView; spare: [number, number] } {
  let { width, height } = request
  // Twice, since the first change may alter the labels of the ticks.
  for (let pass = 0; pass < 2; pass++) {
    const view = planView(region, { ...request, width, height }, reserved)
    const filled = boxOf(view, region.bounds)
    width -= view.frame.width - filled.width
    height -= view.frame.height - filled.height
  }
  const view = planView(region, { ...request, width, height }, reserved)
  return { view, spare: [request.width - width, request.height - height] }
}

/** Gives the SVG of the field for a box, which is then moved by `offset` to the middle of the plot. */
type Raster = (box: Box, offset: [number, number]) => Promise<string> | string

/** All that surrounds and covers a frame of the pulse. */
export function framePlan(part: FieldPart, colours: Colours, remarks: string[], raster: Raster): FigurePlan {
  const { result, scene, reel } = usePulseStore().finished()
  const limit = usePlaybackStore().limitOf(part)
  const isClipped = reel.peaks[part].greatest > limit
  const range: [number, number] = [-limit, limit]
  const region = regionOf({ region: 'scene' }, reel.film.window)
  return {
    labels: {
      Title: useDocumentStore().title,
      Subtitle: caption(signalText(), ...remarks, timeZeroCaption(), ...(result.converged ? [] : [errorText(result)])),
      ...axisLabels(region),
      'Colour bar': `${capitalised(part)} field`,
    },
    legend: [...surfaceLegend(scene), ...markerLegend(scene)],
    async draw(request) {
      const { fontSize } = request
      const title = request.labels['Colour bar']
      const { view, spare } = snugView(region, request, colourBarWidth({ title, range }, request))
      const offset: [number, number] = [spare[0] / 2, spare[1] / 2]
      const field = await raster(boxOf(view, region.bounds), offset)
      const picture = view.framed(field + drawObstacles(scene, view) + drawMarkers(scene, view, fontSize))
      const bar = await drawColourBar({ title, colours, range, clipped: [isClipped, isClipped] }, view.frame, fontSize)
      const { columns, rows } = reel.film.window
      const [across, down] = spare.map((points) => Math.floor(points / POINTS_PER_MM))
      const unused = down > across ? `${down} mm of the height` : `${across} mm of the width`
      const fit = Math.max(across, down) >= NOTABLE_SPARE_MM ? ` Its shape leaves ${unused} unused.` : ''
      return { content: shifted(...offset, picture, bar), note: `The frame has ${columns} × ${rows} samples.${fit}` }
    },
  }
}

export const pulseFrameFigure: FigureKind = {
  label: 'Pulse frame',
  choices: ['part', 'palette'],
  note: 'The frame at the playhead, on the colour scale of the canvas.',
  occasional: true,
  hindrance: () => usePulseStore().hindrance,
  plan({ part, palette }) {
    const { result, reel } = usePulseStore().finished()
    const playback = usePlaybackStore()
    const frame = playback.frame
    const limit = playback.limitOf(part)
    const colours = FIELD_PALETTES[palette].from(FIELD_QUANTITIES.real.colours.light)
    return framePlan(part, colours, [clockOf(result).read(reel.timeAt(frame))], async (box) =>
      image(await pixelsUrl(reel.paint(frame, part, shadesOf(colours), limit), reel.film.window.columns), box),
    )
  },
}
