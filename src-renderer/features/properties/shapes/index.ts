import type { Component } from 'vue'
import type { Shape } from '@shared/document/schema'
import CircleEditor from './CircleEditor.vue'
import CurveEditor from './CurveEditor.vue'
import EllipseEditor from './EllipseEditor.vue'
import PathEditor from './PathEditor.vue'
import PointsEditor from './PointsEditor.vue'

/** Each takes a `shape` and emits `commit` with a new one. */
export const SHAPE_EDITORS: Record<Shape['type'], Component> = {
  circle: CircleEditor,
  ellipse: EllipseEditor,
  polygon: PointsEditor,
  spline: PointsEditor,
  curve: CurveEditor,
  path: PathEditor,
}
