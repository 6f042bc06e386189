import type { BodyFittedGrid } from '@shared/grid/body-fitted-grid'
import type { QualityMeasure } from '@shared/grid/cell-measures'
import type { BodyFittedQuality } from '@shared/grid/quality'
import type { Scene } from '@shared/document/schema'
import type { Bounds } from '@shared/geometry/bounds'
import type { Vec } from '@shared/geometry/vec'
import type { FieldMap, FieldWindow, GridView } from '@shared/solver-api'
import type { Task } from '@shared/task'
import type { Colours, ColourScale, Stroke } from './chart'
import type { GridMeasure } from './field/grid-quality'
import type { FieldPart, FieldQuantity } from './field/quantities'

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

/** The obstacles, the source and the probes. */
export interface GeometryPlan {
  kind: 'geometry'
  bounds: Bounds
  scene: Scene
}

/** The solved field as colours. It is sampled when the figure has a size. */
export interface FieldPlan {
  kind: 'field'
  bounds: Bounds
  scene: Scene
  part: FieldPart
  quantity: FieldQuantity
  colours: Colours
  /** Of the colours. It follows the field if it is left out. */
  range?: [number, number]
  /** `isDraft` marks a small map that may be asked for again, as each time that a preview is drawn. */
  sample(window: FieldWindow, task: Task, isDraft: boolean): FieldMap | Promise<FieldMap>
}

/** The grids that a scene was solved on. */
export interface GridPlan {
  kind: 'grid'
  bounds: Bounds
  scene: Scene
  grids: GridView[]
  isCentral: boolean
  /** Colours the patches or the cells. */
  measure?: GridMeasure
}

/** A grid for other solvers, coloured by a measure of its quality or by none. */
export interface BodyGridPlan {
  kind: 'body-grid'
  bounds: Bounds
  grid: BodyFittedGrid
  quality: BodyFittedQuality
  measure: QualityMeasure | null
}

/** One frame of a pulse. */
export interface FramePlan {
  kind: 'frame'
  window: FieldWindow
  scene: Scene
  scale: ColourScale
  /** RGBA, a pixel for each of the window's samples. Without it the field is left as a hole. */
  pixels?(): Uint8ClampedArray
}

/** A view of the plane of the scene. These are drawn on paper only, since the window has its canvas. */
export type Plan = LinePlan | GeometryPlan | FieldPlan | GridPlan | BodyGridPlan | FramePlan
