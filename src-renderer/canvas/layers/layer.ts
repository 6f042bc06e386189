import type { Painter } from '@renderer/canvas/painting'

/** One sheet of the canvas. It is painted again whenever anything reactive that it reads has changed. */
export interface Layer {
  id: string
  paint(painter: Painter): void
  /** An empty layer is hidden, and then costs no memory and no compositing. */
  isEmpty?(): boolean
  /** A layer that shows a result says when that no longer matches the scene, and is then greyed out. */
  isStale?(): boolean
}
