import { SHAPE_KINDS } from '@renderer/scene/kinds'
import { clickOut } from './click-out'
import type { Tool } from './tool'

export const splineTool: Tool = {
  ...SHAPE_KINDS.spline,
  shortcut: 'S',
  hint: 'Click points on the outline. Click the first point or press Enter to close; Backspace takes one back.',
  start: clickOut(false),
}
