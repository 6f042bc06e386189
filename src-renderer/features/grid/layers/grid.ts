import { rgb } from 'd3-color'
import { computed } from 'vue'
import { lineCoverage } from '@shared/figures/body-grid/lines'
import { projectGrid, type ProjectedGrid } from '@shared/figures/body-grid/projection'
import { cellColours, mapPixels } from '@shared/figures/body-grid/quality-map'
import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import { QUALITY_MEASURES } from '@shared/grid/quality'
import type { Layer } from '@renderer/canvas/layers/layer'
import type { Painter } from '@renderer/canvas/painting'
import { visibleBounds } from '@renderer/canvas/viewport'
import { SEVERITY_COLOURS } from '@renderer/features/grid/colours'
import { useGridStore } from '@renderer/features/grid/grid-store'
import { useGridMapStore } from '@renderer/features/grid/map-store'
import { useSettingsStore } from '@renderer/ui/settings-store'

// These three were chosen by eye, on airfoils at 1366 × 768.
const LEAST_SPACING_PIXELS = 3
const LINE_OPACITY = 0.55
const WALL_BAND_PIXELS = 9

const isStale = (): boolean => !['generating', 'ready'].includes(useGridStore().state)

/** Both layers set the canvas's own pixels: a path of 200,000 edges is slow to stroke, and has only single precision. */
const projected = ({ context: { canvas }, view }: Painter, grid: BodyFittedGrid): ProjectedGrid =>
  projectGrid(grid, visibleBounds(view), canvas.width, canvas.height)

const colours = computed(() => {
  const { map } = useGridMapStore()
  return map && cellColours(map.values, map.scale, SEVERITY_COLOURS[useSettingsStore().theme])
})

export const qualityMapLayer: Layer = {
  id: 'quality-map',
  isEmpty: () => !useGridMapStore().map,
  isStale,
  paint(painter) {
    const { map } = useGridMapStore()
    if (!map || !colours.value) return
    const band = QUALITY_MEASURES[map.measure].isOfWall ? WALL_BAND_PIXELS * devicePixelRatio : 0
    const pixels = mapPixels(projected(painter, map.grid), colours.value, band)
    painter.context.putImageData(new ImageData(pixels, painter.context.canvas.width), 0, 0)
  },
}

/** `shades` holds the RGBA of 256 even steps of coverage. */
function shaded(coverage: Float32Array, shades: number[][]): Uint8ClampedArray<ArrayBuffer> {
  const words = new Uint32Array(Uint8ClampedArray.from(shades.flat()).buffer)
  const pixels = new Uint32Array(coverage.length)
  for (let pixel = 0; pixel < pixels.length; pixel++) {
    pixels[pixel] = words[coverage[pixel] < 1 ? (255 * coverage[pixel]) | 0 : 255]
  }
  return new Uint8ClampedArray(pixels.buffer)
}

export const gridLinesLayer: Layer = {
  id: 'grid-lines',
  isEmpty: () => !useGridStore().shown,
  isStale,
  paint(painter) {
    const { shown } = useGridStore()
    if (!shown) return
    const { context, colour } = painter
    const coverage = lineCoverage(projected(painter, shown.grid), LEAST_SPACING_PIXELS * devicePixelRatio)
    const { r, g, b } = rgb(colour('outline'))
    // A line is one of the screen's own pixels wide, so on a finer screen it needs more ink.
    const opacity = LINE_OPACITY * Math.sqrt(devicePixelRatio)
    const shades = Array.from({ length: 256 }, (_, shade) => [r, g, b, opacity * shade])
    context.putImageData(new ImageData(shaded(coverage, shades), context.canvas.width), 0, 0)
  },
}
