import { vec } from '@shared/geometry/vec'
import { itemsBounds } from '@renderer/scene/extents'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { formatFixed } from '@shared/units/format'
import { stroke, type Painter } from '@renderer/canvas/painting'
import { gridStep, rulerUnit } from '@renderer/canvas/ruling'
import { multiples } from '@shared/units/rounding'
import { toScreen, visibleBounds } from '@renderer/canvas/viewport'
import type { Layer } from './layer'

export const RULER_PIXELS = 18
const LABEL_GAP_PIXELS = 12

/** Along the top and the left, in the display unit, with the selection's span shaded. */
export const rulersLayer: Layer = {
  id: 'rulers',
  paint(painter) {
    const { context, colour, view } = painter
    context.font = `10px ${colour('font')}`
    context.textBaseline = 'middle'
    context.textAlign = 'center'
    context.lineCap = 'butt'
    paintRuler(painter, 'x')
    paintRuler(painter, 'y')
    context.fillStyle = colour('panel')
    context.fillRect(0, 0, RULER_PIXELS + 6, RULER_PIXELS - 1)
    context.fillRect(0, 0, RULER_PIXELS - 1, RULER_PIXELS + 6)
    context.fillStyle = colour('text-soft')
    context.fillText(rulerUnit(view).name, RULER_PIXELS / 2 + 2, RULER_PIXELS / 2 - 1)
  },
}

function paintRuler(painter: Painter, axis: 'x' | 'y'): void {
  const { context, colour, view } = painter
  const shown = visibleBounds(view)
  const [low, high, length] =
    axis === 'x' ? [shown.left, shown.right, view.width] : [shown.bottom, shown.top, view.height]
  const along = (value: number): number => {
    const pixel = toScreen(view, vec(value, value))
    return Math.floor(axis === 'x' ? pixel.x : view.height - pixel.y) + 0.5
  }
  context.save()
  // The left ruler is the top one given a quarter turn.
  if (axis === 'y') context.transform(0, -1, 1, 0, 0, view.height)
  context.fillStyle = colour('panel')
  context.fillRect(0, 0, length, RULER_PIXELS)

  const { items } = useSelectionStore()
  if (items.length > 0) {
    const box = itemsBounds(useSceneStore().scene, items)
    const [from, to] = (axis === 'x' ? [box.left, box.right] : [box.bottom, box.top]).map(along)
    context.fillStyle = colour('accent-soft')
    context.fillRect(from - 0.5, 0, to - from + 1, RULER_PIXELS)
  }

  const step = gridStep(view)
  const { metres } = rulerUnit(view)
  const parts = (step / metres).toExponential(0).startsWith('2') ? 4 : 5
  context.beginPath()
  context.moveTo(0, RULER_PIXELS - 0.5)
  context.lineTo(length, RULER_PIXELS - 0.5)
  for (const value of multiples(step / parts, low, high)) {
    context.moveTo(along(value), RULER_PIXELS)
    context.lineTo(along(value), RULER_PIXELS - (Math.round((value * parts) / step) % parts === 0 ? 6 : 3))
  }
  stroke(painter, 'border-strong', 1)

  const decimals = Math.min(20, Math.max(0, Math.ceil(-Math.log10(step / metres) - 1e-9)))
  const label = (value: number): string => formatFixed(value / metres, decimals)
  const widest = Math.max(...[low, high].map((value) => context.measureText(label(value)).width))
  context.fillStyle = colour('text-faint')
  for (const value of multiples(step * Math.ceil((widest + LABEL_GAP_PIXELS) / (step * view.scale)), low, high)) {
    const fromCorner = axis === 'x' ? along(value) : length - along(value)
    if (fromCorner > RULER_PIXELS + 8 + widest / 2) context.fillText(label(value), along(value), 7)
  }
  context.restore()
}
