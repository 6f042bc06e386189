import { circleTool } from './circle'
import { curveTool } from './curve'
import { edgesTool } from './edges'
import { ellipseTool } from './ellipse'
import { freehandTool } from './freehand'
import { galleryTool } from './gallery'
import { pointsTool } from './points'
import { polygonTool } from './polygon'
import { probeTool } from './probe'
import { rectangleTool } from './rectangle'
import { selectTool } from './select'
import { splineTool } from './spline'

/** In the order of the tool strip. Each also becomes a command, with a menu item and a shortcut. */
export const TOOLS = {
  select: selectTool,
  points: pointsTool,
  edges: edgesTool,
  circle: circleTool,
  ellipse: ellipseTool,
  rectangle: rectangleTool,
  polygon: polygonTool,
  spline: splineTool,
  freehand: freehandTool,
  curve: curveTool,
  gallery: galleryTool,
  probe: probeTool,
}

export type ToolId = keyof typeof TOOLS
