import { norm } from '../../../src-shared/geometry/vec'
import { SHAPE_KINDS } from '../../scene/kinds'
import { formatLength } from '../../units/format'
import { dragOut } from './drag-out'
import type { Tool } from './tool'

export const circleTool: Tool = {
  ...SHAPE_KINDS.circle,
  shortcut: 'C',
  hint: 'Drag from the centre to set the radius, or click to place a circle.',
  start: dragOut((reach, snap) => {
    const radius = snap(norm(reach))
    return { shape: { type: 'circle', radius }, caption: `R ${formatLength(radius)}` }
  }),
}
