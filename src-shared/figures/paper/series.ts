import type { Colour, Marker, Series, Stroke } from '@shared/figures/chart'
import { add, scale, subtract, unit, vec, type Vec } from '@shared/geometry/vec'
import { clipped, INK, PAPER, polyline, stroked, type Box } from './drawing'
import { SWATCH_WIDTH, type LegendEntry } from './legend'
import { element, rounded } from './markup'

/** A description counts in CSS pixels. */
const POINTS_PER_PIXEL = 0.75

const PRINTED_COLOURS = new Map([
  ['primary', '#1558b0'],
  ['secondary', '#f0a030'],
  ['text', INK],
])

const printed = (colour: Colour): string => PRINTED_COLOURS.get(colour) ?? colour

export function drawStroke(d: string, { colour, width, dashes, opacity }: Stroke): string {
  return stroked(d, width * POINTS_PER_PIXEL, {
    stroke: printed(colour),
    'stroke-opacity': opacity < 1 ? opacity : undefined,
    'stroke-dasharray': dashes.map((length) => rounded(length * POINTS_PER_PIXEL)).join(' ') || undefined,
    'stroke-linejoin': 'round',
  })
}

export const strokeSwatch = (stroke: Stroke): string => drawStroke(`M${-SWATCH_WIDTH / 2} 0h${SWATCH_WIDTH}`, stroke)

/** Corners about the centre, for a marker of radius 1. */
const CORNERS = {
  square: [vec(-0.9, -0.9), vec(0.9, -0.9), vec(0.9, 0.9), vec(-0.9, 0.9)],
  triangle: [vec(0, -1.2), vec(1.1, 0.75), vec(-1.1, 0.75)],
}

function drawMarker({ symbol, colour, size }: Marker, isOpen: boolean, centre: Vec): string {
  const radius = (size * POINTS_PER_PIXEL) / 2
  const paint = { fill: isOpen ? PAPER : printed(colour), stroke: printed(colour), 'stroke-width': isOpen ? 0.8 : 0.3 }
  if (symbol === 'circle') return element('circle', { cx: centre.x, cy: centre.y, r: radius, ...paint })
  const corners = CORNERS[symbol === 'cross' ? 'square' : symbol].map((corner) => add(centre, scale(corner, radius)))
  if (symbol !== 'cross') return element('path', { d: `${polyline(corners)}Z`, ...paint })
  const [a, b, c, d] = corners
  return stroked(polyline([a, c]) + polyline([b, d]), 1.4, { stroke: printed(colour) })
}

/** A series with its points on paper. A null breaks the line. */
export interface PlacedSeries {
  series: Series
  points: (Vec | null)[]
}

/** The first ends up on top. Within a frame lines are clipped, and a marker is drawn whole or not at all. */
export function drawSeries(placed: PlacedSeries[], frame?: Box): string {
  const isShown = ({ x, y }: Vec): boolean =>
    !frame ||
    (Math.abs(x - frame.x - frame.width / 2) <= frame.width / 2 + 0.01 &&
      Math.abs(y - frame.y - frame.height / 2) <= frame.height / 2 + 0.01)
  const lines = placed.toReversed().map(({ series: { stroke }, points }) => {
    const steps = points.map((point, i) =>
      point ? `${points[i - 1] ? 'L' : 'M'}${rounded(point.x)} ${rounded(point.y)}` : '',
    )
    return stroke && points.some(Boolean) ? drawStroke(steps.join(''), stroke) : ''
  })
  const markers = placed.toReversed().flatMap(({ series: { marker }, points }) =>
    points.map((point, i) => {
      if (!marker || !point || !isShown(point)) return ''
      return drawMarker(marker, Array.isArray(marker.open) ? marker.open[i] : Boolean(marker.open), point)
    }),
  )
  return (frame ? clipped(frame, lines.join('')) : lines.join('')) + markers.join('')
}

export function seriesLegend(series: Series[]): LegendEntry[] {
  return series
    .filter(({ unlisted }) => !unlisted)
    .map(({ name, stroke, marker }) => ({
      name,
      swatch:
        (stroke ? strokeSwatch(stroke) : '') + (marker ? drawMarker(marker, marker.open === true, vec(0, 0)) : ''),
    }))
}

const ARROW_HEAD = 6

export function drawArrow(tail: Vec, tip: Vec): string {
  const along = unit(subtract(tip, tail))
  const neck = subtract(tip, scale(along, ARROW_HEAD))
  const aside = scale(vec(-along.y, along.x), 0.4 * ARROW_HEAD)
  const head = element('path', { d: `${polyline([tip, add(neck, aside), subtract(neck, aside)])}Z`, fill: INK })
  return stroked(polyline([tail, neck]), 1.1) + head
}
