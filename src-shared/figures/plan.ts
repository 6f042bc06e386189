import type { Bounds } from '@shared/geometry/bounds'
import type { Vec } from '@shared/geometry/vec'
import type { ColourScale, Stroke } from './chart'

/** Lines or filled cells of one style, in the scene's coordinates. */
export interface PlanLayer {
  /** For the legend, if it is to be listed. */
  name?: string
  paths: Vec[][]
  stroke?: Stroke
  /** A CSS colour. */
  fill?: string
}

/** Any lines and cells, seen from above at one scale both ways. */
export interface LinePlan {
  kind: 'plan'
  /** What must be seen. It is widened to fill the frame. */
  bounds: Bounds
  /** The last is drawn on top. */
  layers: PlanLayer[]
  scale?: ColourScale
}

/** A view of the plane of the scene. These are drawn on paper only, since the window has its canvas. */
export type Plan = LinePlan
