import { Circle, Ellipse, PenTool, Pentagon, Spline, SquareFunction } from '@lucide/vue'
import type { Component } from 'vue'
import type { Verification } from '@shared/results/result'
import type { Shape, Surface } from '@shared/document/schema'

export const SHAPE_KINDS: Record<Shape['type'], { label: string; icon: Component }> = {
  circle: { label: 'Circle', icon: Circle },
  ellipse: { label: 'Ellipse', icon: Ellipse },
  polygon: { label: 'Polygon', icon: Pentagon },
  spline: { label: 'Spline', icon: Spline },
  curve: { label: 'Curve', icon: SquareFunction },
  path: { label: 'Path', icon: PenTool },
}

export const SURFACE_KINDS: Record<Surface['type'], { label: string; condition: string; initial: Surface }> = {
  hard: { label: 'Hard', condition: 'Rigid wall: ∂u/∂n = 0', initial: { type: 'hard' } },
  soft: { label: 'Soft', condition: 'Pressure release: u = 0', initial: { type: 'soft' } },
  impedance: {
    label: 'Impedance',
    condition: '∂u/∂n + iku/z = 0',
    initial: { type: 'impedance', resistance: 1 },
  },
  robin: { label: 'Robin', condition: 'Z ∂u/∂n + (1 − Z) u = 0', initial: { type: 'robin', hardness: 0.5 } },
  penetrable: {
    label: 'Penetrable',
    condition: 'u and (∂u/∂n)/ρ are continuous',
    initial: { type: 'penetrable', densityRatio: 1, speedRatio: 0.8, loss: 0 },
  },
}

export const METHOD_LABELS: Record<Verification['method'], string> = {
  'finite-difference': 'Finite differences',
  'boundary-integral': 'Boundary integrals',
  multipole: 'Multipole series',
  'time-domain': 'Time marching',
  exact: 'Exact field',
}
