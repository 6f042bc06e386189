import { isRevolved } from '@shared/document/quantities'
import type { Obstacle, Scene } from '@shared/document/schema'
import { hatchStrokes } from '@shared/figures/bodies/hatch'
import { fillingLook, TINT_OPACITY, WALL_BANDS } from '@shared/figures/bodies/looks'
import { sectionOf, type Face } from '@shared/figures/bodies/section'
import { wallLinesOf } from '@shared/figures/bodies/surroundings'
import type { Vec } from '@shared/geometry/vec'
import { heightOf, shapeBounds, widthOf } from '@renderer/scene/extents'
import { stroke, type Painter } from './painting'
import { toScreen } from './viewport'

const HATCH_PIXELS = 8
const HATCH_OPACITY = 0.45
const BAND_PIXELS = 5
const OUTLINE_PIXELS = 1.25
const HALO_PIXELS = 2.25
/** A long body that is thinner than this on the screen is drawn this thick, so that it is not taken for a line of the grid. */
const THIN_PIXELS = 3

function isThin({ shape }: Obstacle, scale: number): boolean {
  const box = shapeBounds(shape)
  const sides = [widthOf(box) * scale, heightOf(box) * scale]
  return Math.min(...sides) < THIN_PIXELS && Math.max(...sides) > 4 * THIN_PIXELS
}

export function tracePixels({ context }: Painter, lines: readonly Vec[][]): void {
  context.beginPath()
  for (const line of lines) line.forEach(({ x, y }, i) => (i === 0 ? context.moveTo(x, y) : context.lineTo(x, y)))
}

export const onScreen = ({ view }: Painter, lines: readonly Vec[][]): Vec[][] =>
  lines.map((line) => line.map((point) => toScreen(view, point)))

/** Starts a path of several lines through points of the scene. */
export const traceLines = (painter: Painter, lines: readonly Vec[][]): void =>
  tracePixels(painter, onScreen(painter, lines))

export const facesOf = ({ view }: Painter, scene: Scene, obstacle: Obstacle): Face[] =>
  sectionOf(obstacle, isRevolved(scene), view.scale).faces

export function fillFace(painter: Painter, { loops }: Face, colour: string, opacity = 1): void {
  const { context } = painter
  traceLines(painter, loops)
  context.fillStyle = colour
  context.globalAlpha = opacity
  context.fill('evenodd')
  context.globalAlpha = 1
}

/** The materials that the wave enters. This goes under the field, whose colours it would change. */
export function paintTints(painter: Painter, scene: Scene, obstacle: Obstacle): void {
  for (const face of facesOf(painter, scene, obstacle)) {
    const look = fillingLook(scene, face.surface)
    if (look) fillFace(painter, face, look.tint, TINT_OPACITY)
  }
}

export function paintBody(painter: Painter, scene: Scene, obstacle: Obstacle): void {
  const { context, view, colour } = painter
  const faces = facesOf(painter, scene, obstacle)
  const lines = wallLinesOf(scene, obstacle, view.scale)
  const walls = lines.map(({ points }) => points)
  const outlineWidth = isThin(obstacle, view.scale) ? THIN_PIXELS : OUTLINE_PIXELS
  traceLines(painter, walls)
  stroke(painter, 'canvas-halo', outlineWidth + HALO_PIXELS)
  for (const face of faces) {
    const look = fillingLook(scene, face.surface)
    if (!look) fillFace(painter, face, colour(`surface-${face.surface.type}`))
    if (!look?.hatch) continue
    const window = { left: 0, right: view.width, bottom: 0, top: view.height }
    tracePixels(painter, hatchStrokes(onScreen(painter, face.loops), look.hatch, HATCH_PIXELS, window))
    context.globalAlpha = HATCH_OPACITY
    stroke(painter, 'outline', look.hatch.dash ? 1.25 : 0.75)
    context.globalAlpha = 1
  }
  context.save()
  context.lineCap = 'butt'
  for (const { points, marked } of lines) {
    const band = marked && WALL_BANDS[marked.type]
    if (!band) continue
    traceLines(painter, [points])
    stroke(painter, 'canvas-halo', BAND_PIXELS + 2)
    stroke({ ...painter, colour: () => band.colour }, '', BAND_PIXELS, band.isDashed ? [4, 2] : [])
  }
  context.restore()
  traceLines(painter, walls)
  stroke(painter, 'outline', outlineWidth)
}
