import type { Obstacle, Shape, Source, Surface } from '@shared/document/schema'

export const obstacleName = (obstacle: Obstacle, index: number): string => obstacle.name || `Obstacle ${index + 1}`
export const probeName = (index: number): string => `P${index + 1}`

export const SOURCE_LABELS: Record<Source['type'], string> = {
  plane: 'Plane wave',
  point: 'Point source',
  points: 'Point sources',
  enclosed: 'Enclosed sources',
  none: 'Vibrating walls',
}

export const SHAPE_LABELS: Record<Shape['type'], string> = {
  circle: 'Circle',
  ellipse: 'Ellipse',
  polygon: 'Polygon',
  spline: 'Spline',
  curve: 'Curve',
  path: 'Path',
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
