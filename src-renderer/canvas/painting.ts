import { add, polar, vec, type Vec } from '@shared/geometry/vec'
import type { Palette } from './palette'
import { toScreen, type Viewport } from './viewport'

/** What a layer or a tool paints with. The context counts in CSS pixels. */
export interface Painter {
  context: CanvasRenderingContext2D
  view: Viewport
  colour: Palette
}

/** Starts a path through points of the scene. */
export function tracePolygon({ context, view }: Painter, points: readonly Vec[], closed = true): void {
  context.beginPath()
  for (const point of points) {
    const { x, y } = toScreen(view, point)
    context.lineTo(x, y)
  }
  if (closed) context.closePath()
}

export function traceCircle({ context }: Painter, pixel: Vec, radius: number): void {
  context.beginPath()
  context.arc(pixel.x, pixel.y, radius, 0, 2 * Math.PI)
}

/** Adds to the path so many evenly spread spokes, between two radii. */
export function traceSpokes({ context }: Painter, pixel: Vec, count: number, radii: [number, number], turn = 0): void {
  for (let i = 0; i < count; i++) {
    const [from, to] = radii.map((radius) => add(pixel, polar(radius, turn + (2 * Math.PI * i) / count)))
    context.moveTo(from.x, from.y)
    context.lineTo(to.x, to.y)
  }
}

export function stroke({ context, colour }: Painter, name: string, width: number, dash: number[] = []): void {
  context.strokeStyle = colour(name)
  context.lineWidth = width
  context.setLineDash(dash)
  context.stroke()
}

export function fill({ context, colour }: Painter, name: string): void {
  context.fillStyle = colour(name)
  context.fill()
}

/** A stroke with a rim in the background's colour, which shows on any field. */
export function strokeWithHalo(painter: Painter, name: string, width: number): void {
  stroke(painter, 'canvas-halo', width + 3)
  stroke(painter, name, width)
}

export function paintLabel(painter: Painter, text: string, pixel: Vec, align: CanvasTextAlign = 'left'): void {
  const { context, colour } = painter
  context.font = `500 11px ${colour('font')}`
  context.textAlign = align
  context.textBaseline = 'middle'
  context.setLineDash([])
  context.lineWidth = 3
  context.strokeStyle = colour('canvas-halo')
  context.strokeText(text, pixel.x, pixel.y)
  context.fillStyle = colour('text')
  context.fillText(text, pixel.x, pixel.y)
}

export function paintSquareHandle(painter: Painter, point: Vec, half = 3.5, colour = 'panel'): void {
  const { x, y } = toScreen(painter.view, point)
  painter.context.beginPath()
  painter.context.rect(x - half, y - half, 2 * half, 2 * half)
  fill(painter, colour)
  stroke(painter, 'accent', 1.5)
}

/** An outline that is not yet in the scene. */
export function paintSketch(painter: Painter, polygon: readonly Vec[], colour = 'accent'): void {
  tracePolygon(painter, polygon)
  fill(painter, 'accent-wash')
  strokeWithHalo(painter, colour, 1.5)
}

/** A measurement beside the pointer. */
export function paintCaption(painter: Painter, text: string, pointer: Vec): void {
  const { context, colour, view } = painter
  context.font = `500 11px ${colour('font')}`
  const width = context.measureText(text).width + 12
  const corner = vec(Math.min(pointer.x + 14, view.width - width - 4), Math.min(pointer.y + 14, view.height - 24))
  context.beginPath()
  context.roundRect(corner.x, corner.y, width, 20, 4)
  fill(painter, 'panel')
  stroke(painter, 'border-strong', 1)
  paintLabel(painter, text, add(corner, vec(6, 10.5)))
}

export function paintHandle(painter: Painter, point: Vec, radius = 3.5, colour = 'panel'): void {
  traceCircle(painter, toScreen(painter.view, point), radius)
  fill(painter, colour)
  stroke(painter, 'accent', 1.5)
}
