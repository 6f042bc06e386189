import { Circle, Ellipse, PenTool, Pentagon, Spline, SquareFunction } from '@lucide/vue'
import type { Component } from 'vue'
import type { Shape } from '@shared/document/schema'
import { SHAPE_LABELS } from '@shared/text/scene-names'

export const SHAPE_KINDS: Record<Shape['type'], { label: string; icon: Component }> = {
  circle: { label: SHAPE_LABELS.circle, icon: Circle },
  ellipse: { label: SHAPE_LABELS.ellipse, icon: Ellipse },
  polygon: { label: SHAPE_LABELS.polygon, icon: Pentagon },
  spline: { label: SHAPE_LABELS.spline, icon: Spline },
  curve: { label: SHAPE_LABELS.curve, icon: SquareFunction },
  path: { label: SHAPE_LABELS.path, icon: PenTool },
}
