import { vec } from '../../../src-shared/geometry/vec'
import { SHAPE_KINDS } from '../../scene/kinds'
import { formatLength } from '../../units/format'
import { dragOut } from './drag-out'
import type { Tool } from './tool'

export const ellipseTool: Tool = {
  ...SHAPE_KINDS.ellipse,
  shortcut: 'E',
  hint: 'Drag from the centre to set both semi-axes, or click to place an ellipse.',
  start: dragOut(
    (reach, snap) => {
      const [a, b] = [snap(reach.x), snap(reach.y)]
      return { shape: { type: 'ellipse', semiAxes: [a, b] }, caption: `${formatLength(a)} × ${formatLength(b)}` }
    },
    vec(1.5, 0.75),
  ),
}
