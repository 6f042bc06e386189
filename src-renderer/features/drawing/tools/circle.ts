import { SHAPE_KINDS } from '@renderer/scene/kinds'
import { formatLength } from '@shared/units/format'
import { dragOut } from './drag-out'
import type { Tool } from './tool'

export const circleTool: Tool = {
  ...SHAPE_KINDS.circle,
  shortcut: 'C',
  hint: 'Drag from the centre to set the radius. A click or Enter places a circle.',
  start: dragOut({
    round: true,
    shape: ({ x }) => ({ type: 'circle', radius: x }),
    caption: ({ x }) => `R ${formatLength(x)}`,
  }),
}
