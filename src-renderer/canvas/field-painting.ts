import { vec } from '@shared/geometry/vec'
import type { Scene } from '@shared/document/schema'
import type { FieldWindow } from '@shared/solver-api'
import type { FieldPicture } from '@shared/figures/field/colouring'
import { polygonOf } from '@shared/geometry/traced-outlines'
import { tracePolygon, type Painter } from './painting'
import { toScreen } from './viewport'

export function loadPixels(
  image: OffscreenCanvas,
  { columns, rows }: FieldWindow,
  pixels: FieldPicture['pixels'],
): void {
  if (image.width !== columns || image.height !== rows) Object.assign(image, { width: columns, height: rows })
  image.getContext('2d')?.putImageData(new ImageData(pixels, columns, rows), 0, 0)
}

/** Stretches an image over its window, and cuts out the impenetrable obstacles of the scene that it shows. */
export function paintField(painter: Painter, image: OffscreenCanvas, window: FieldWindow, { obstacles }: Scene): void {
  const { context, view } = painter
  const from = toScreen(view, vec(window.left, window.top))
  const to = toScreen(view, vec(window.right, window.bottom))
  context.drawImage(image, from.x, from.y, to.x - from.x, to.y - from.y)

  context.globalCompositeOperation = 'destination-out'
  for (const obstacle of obstacles) {
    if (obstacle.surface.type === 'penetrable') continue
    tracePolygon(painter, polygonOf(obstacle, view.scale))
    context.fill()
  }
  context.globalCompositeOperation = 'source-over'
}
