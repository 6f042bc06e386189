import type { Obstacle, ObstaclePart, Shape, Source, Surface, SurfaceOf, Wave } from '@shared/document/schema'

export const obstacleName = (obstacle: Obstacle, index: number): string => obstacle.name || `Obstacle ${index + 1}`
export const partName = (part: ObstaclePart, index: number): string => part.name || `Part ${index + 1}`

/** They are counted from one, as the points that they leave are. */
export function edgesName(pieces: readonly number[]): string {
  const numbers = pieces.map((piece) => piece + 1).sort((a, b) => a - b)
  if (numbers.length > 4) return `${numbers.length} edges`
  return `${numbers.length === 1 ? 'Edge' : 'Edges'} ${numbers.join(', ')}`
}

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

interface SurfaceKind {
  label: string
  condition: string
  initial: Surface
}

export const SURFACE_KINDS: Record<Surface['type'], SurfaceKind> = {
  hard: { label: 'Hard', condition: 'Rigid wall: ∂u/∂n = 0', initial: { type: 'hard' } },
  soft: { label: 'Soft', condition: 'Pressure release: u = 0', initial: { type: 'soft' } },
  impedance: {
    label: 'Impedance',
    condition: '∂u/∂n + iku/z = 0',
    initial: { type: 'impedance', resistance: 1 },
  },
  robin: { label: 'Robin', condition: 'Z ∂u/∂n + (1 − Z) u = 0', initial: { type: 'robin', hardness: 0.5 } },
  lining: {
    label: 'Lining',
    condition: 'A locally reacting porous layer on a hard back',
    initial: { type: 'lining', flowResistivity: 20_000, thickness: 0.05 },
  },
  vibrating: { label: 'Vibrating', condition: 'A hard wall that moves: ∂u/∂n = ikv', initial: { type: 'vibrating' } },
  penetrable: {
    label: 'Penetrable',
    condition: 'u and (∂u/∂n)/ρ are continuous',
    initial: { type: 'penetrable', densityRatio: 1, speedRatio: 0.8, loss: 0 },
  },
  porous: {
    label: 'Porous',
    condition: 'Filled with a porous material, as an equivalent fluid',
    initial: { type: 'porous', flowResistivity: 20_000 },
  },
  elastic: {
    label: 'Elastic',
    condition: 'An isotropic solid; fluids slip on it, and solids are welded to it',
    initial: { type: 'elastic', densityRatio: 7.8, speedRatio: 4, shearSpeedRatio: 2.15 },
  },
  conductor: { label: 'Conductor', condition: 'Perfect: the tangential E is zero', initial: { type: 'conductor' } },
  dielectric: {
    label: 'Dielectric',
    condition: 'The tangential E and H are continuous',
    initial: { type: 'dielectric', permittivity: [4, 0] },
  },
}

export const POROUS_MODELS: Record<NonNullable<SurfaceOf<'porous'>['model']>, { label: string }> = {
  miki: { label: 'Miki' },
  'delany-bazley': { label: 'Delany-Bazley' },
  'johnson-champoux-allard': { label: 'Johnson-Champoux-Allard' },
}

/** What an electromagnetic scene's field is a component of. Empty for any other wave. */
export const componentName = (wave: Wave): string =>
  'polarisation' in wave ? (wave.polarisation === 'TM' ? 'E along z (TM)' : 'H along z (TE)') : ''
