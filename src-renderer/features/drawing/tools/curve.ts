import { polarCurve } from '@shared/geometry/gallery/entry'
import { SHAPE_KINDS } from '@renderer/scene/kinds'
import { formatLength } from '@shared/units/format'
import { dragOut } from './drag-out'
import type { Tool } from './tool'

export const curveTool: Tool = {
  label: 'Formula curve',
  icon: SHAPE_KINDS.curve.icon,
  shortcut: 'U',
  hint: 'Click, drag or press Enter to place a three-lobed curve, then edit its formulas x(t) and y(t).',
  start: dragOut({
    round: true,
    shape: ({ x }) => polarCurve(x, '1 + 0.2*cos(3*t)'),
    caption: ({ x }) => formatLength(x),
  }),
}
