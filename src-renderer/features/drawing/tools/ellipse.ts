import { vec } from '@shared/geometry/vec'
import { SHAPE_KINDS } from '@renderer/scene/kinds'
import { formatSize } from '@shared/units/format'
import { dragOut } from './drag-out'
import type { Tool } from './tool'

export const ellipseTool: Tool = {
  ...SHAPE_KINDS.ellipse,
  shortcut: 'E',
  hint: 'Drag from the centre to set both semi-axes. A click or Enter places an ellipse.',
  start: dragOut({
    clicked: vec(1.5, 0.75),
    shape: ({ x, y }) => ({ type: 'ellipse', semiAxes: [x, y] }),
    caption: ({ x, y }) => formatSize(2 * x, 2 * y),
  }),
}
