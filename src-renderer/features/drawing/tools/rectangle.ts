import { RectangleHorizontal } from '@lucide/vue'
import { cornersOf } from '@shared/geometry/bounds'
import { toPair, vec } from '@shared/geometry/vec'
import { formatSize } from '@shared/units/format'
import { dragOut } from './drag-out'
import type { Tool } from './tool'

export const rectangleTool: Tool = {
  label: 'Rectangle',
  icon: RectangleHorizontal,
  shortcut: 'R',
  hint: 'Drag from corner to corner; Shift makes a square. A click or Enter places a rectangle.',
  start: dragOut({
    label: 'Rectangle',
    fromCorner: true,
    clicked: vec(1.5, 0.75),
    shape: ({ x, y }) => ({
      type: 'polygon',
      points: cornersOf({ left: -x, right: x, bottom: -y, top: y }).map(toPair),
    }),
    caption: ({ x, y }) => formatSize(2 * x, 2 * y),
  }),
}
