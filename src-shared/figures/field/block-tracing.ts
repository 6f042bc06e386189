import type { Bounds } from '@shared/geometry/bounds'
import type { GridBlock } from '@shared/solver-api'
import { qualityColour, type GridMeasure } from './grid-quality'

/** Takes scene coordinates. */
export interface Pen {
  moveTo(x: number, y: number): void
  lineTo(x: number, y: number): void
}

/** Every so many rays and rings are drawn. */
export interface Strides {
  rays: number
  rings: number
}

/** Cells of one shade are filled together. */
const SHADES = 32

/** The least strides that leave lines `spacing` metres apart, on average. */
export function stridesFor({ rays, rings, x, y }: GridBlock, spacing: number): Strides {
  const span = (a: number, b: number): number => Math.hypot(x[a] - x[b], y[a] - y[b])
  const middle = (rings >> 1) * rays
  const outer = (rings - 1) * rays
  let around = 0
  let across = 0
  for (let ray = 0; ray < rays; ray++) {
    around += span(middle + ray, middle + ((ray + 1) % rays)) / rays
    across += span(ray, outer + ray) / (rays * (rings - 1))
  }
  return { rays: Math.min(rays >> 3, Math.ceil(spacing / around)), rings: Math.ceil(spacing / across) }
}

function isBeyond(
  { x, y }: GridBlock,
  { left, right, bottom, top }: Bounds,
  a: number,
  b: number,
  c = a,
  d = b,
): boolean {
  return (
    Math.max(x[a], x[b], x[c], x[d]) < left ||
    Math.min(x[a], x[b], x[c], x[d]) > right ||
    Math.max(y[a], y[b], y[c], y[d]) < bottom ||
    Math.min(y[a], y[b], y[c], y[d]) > top
  )
}

/** Traces what is visible of the wall and the circle, or of the rays and rings between them. */
export function traceBlock(
  block: GridBlock,
  lines: 'edges' | 'inner',
  strides: Strides,
  visible: Bounds,
  pen: Pen,
): void {
  const { rays, rings, x, y } = block
  let at = -1
  function join(a: number, b: number): void {
    if (isBeyond(block, visible, a, b)) return
    if (at !== a) pen.moveTo(x[a], y[a])
    pen.lineTo(x[b], y[b])
    at = b
  }
  function traceRing(ring: number): void {
    for (let ray = 0; ray < rays; ray++) join(ring * rays + ray, ring * rays + ((ray + 1) % rays))
  }
  if (lines === 'edges') return [0, rings - 1].forEach(traceRing)
  for (let ring = strides.rings; ring < rings - 1; ring += strides.rings) traceRing(ring)
  for (let ray = 0; ray < rays; ray += strides.rays) {
    for (let ring = 1; ring < rings; ring++) join((ring - 1) * rays + ray, ring * rays + ray)
  }
}

/** Traces each visible cell with the pen for its colour. Cells that the strides merge take the worst of their values. */
export function traceCells(
  block: GridBlock,
  measure: GridMeasure,
  strides: Strides,
  visible: Bounds,
  penFor: (colour: string) => Pen,
): void {
  const { rays, rings, x, y } = block
  const values = measure.of(block)
  const range = measure.worst - measure.best
  const pens: Pen[] = []
  for (let ring = 0; ring < rings - 1; ring += strides.rings) {
    const outer = Math.min(ring + strides.rings, rings - 1)
    for (let ray = 0; ray < rays; ray += strides.rays) {
      const end = Math.min(ray + strides.rays, rays)
      const corners = [ring * rays + ray, outer * rays + ray, outer * rays + (end % rays), ring * rays + (end % rays)]
      if (isBeyond(block, visible, corners[0], corners[1], corners[2], corners[3])) continue
      let worst = 0
      for (let j = ring; j < outer; j++) {
        for (let i = ray; i < end; i++) worst = Math.max(worst, (values[j * rays + i] - measure.best) / range)
      }
      const shade = Math.round(SHADES * Math.min(1, worst))
      const pen = (pens[shade] ??= penFor(qualityColour(measure, measure.best + (range * shade) / SHADES)))
      corners.forEach((node, i) => pen[i === 0 ? 'moveTo' : 'lineTo'](x[node], y[node]))
    }
  }
}
