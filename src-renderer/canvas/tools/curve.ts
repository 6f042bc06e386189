import { norm } from '../../../src-shared/geometry/vec'
import { SHAPE_KINDS } from '../../scene/kinds'
import { formatLength } from '../../units/format'
import { dragOut } from './drag-out'
import type { Tool } from './tool'

export const curveTool: Tool = {
  label: 'Formula curve',
  icon: SHAPE_KINDS.curve.icon,
  shortcut: 'U',
  hint: 'Click or drag to place a three-lobed curve, then edit its formulas x(t) and y(t).',
  start: dragOut((reach, snap) => {
    const size = snap(norm(reach))
    const radius = `${size}*(1 + 0.2*cos(3*t))`
    return { shape: { type: 'curve', x: `${radius}*cos(t)`, y: `${radius}*sin(t)` }, caption: formatLength(size) }
  }),
}
