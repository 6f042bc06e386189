import { SHAPE_KINDS } from '@renderer/scene/kinds'
import { clickOut } from './click-out'
import type { Tool } from './tool'

export const polygonTool: Tool = {
  ...SHAPE_KINDS.polygon,
  shortcut: 'L',
  hint: 'Click the corners; Shift holds 15° steps. Click the first or press Enter to close; Backspace takes one back.',
  start: clickOut(true),
}
