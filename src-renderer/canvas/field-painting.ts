import type { Scene } from '@shared/document/schema'
import type { FieldPicture } from '@shared/figures/field/colouring'
import { vec } from '@shared/geometry/vec'
import { isFilling } from '@shared/model/surface-choices'
import type { FieldWindow } from '@shared/solver-api'
import { facesOf, fillFace } from './body-painting'
import type { Painter } from './painting'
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
export function paintField(painter: Painter, image: OffscreenCanvas, window: FieldWindow, scene: Scene): void {
  const { context, view } = painter
  const from = toScreen(view, vec(window.left, window.top))
  const to = toScreen(view, vec(window.right, window.bottom))
  context.drawImage(image, from.x, from.y, to.x - from.x, to.y - from.y)

  context.globalCompositeOperation = 'destination-out'
  for (const face of scene.obstacles.flatMap((obstacle) => facesOf(painter, scene, obstacle))) {
    if (!isFilling(face.surface)) fillFace(painter, face, 'black')
  }
  context.globalCompositeOperation = 'source-over'
}
