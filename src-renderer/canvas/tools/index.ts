import { circleTool } from './circle'
import { curveTool } from './curve'
import { ellipseTool } from './ellipse'
import { probeTool } from './probe'
import { selectTool } from './select'
import { splineTool } from './spline'

/** In the order of the tool strip. Each also becomes a command, with a menu item and a shortcut. */
export const TOOLS = {
  select: selectTool,
  circle: circleTool,
  ellipse: ellipseTool,
  spline: splineTool,
  curve: curveTool,
  probe: probeTool,
}

export type ToolId = keyof typeof TOOLS
