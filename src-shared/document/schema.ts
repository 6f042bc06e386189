import * as z from 'zod/mini'
import { LIMITS } from '@shared/limits'
import { between, count, flag, point, positive, text } from './fields'

export const SCENE_FORMAT = 1
export const DEFAULT_TOLERANCE = 1e-4

const vertices = z.array(point).check(z.minLength(3), z.maxLength(LIMITS.outlinePieces))

/** Sets the air's absorption. In °C, percent and Pa. */
const air = z.strictObject({
  temperature: between(-50, 60),
  humidity: between(0, 100),
  pressure: z.optional(between(1e4, 2e5)),
})

/** The density, in kg/m³, is read only by porous models and for forces and named materials. */
const fluid = { density: z.optional(positive), air: z.optional(air) }

const wave = z.union([
  z.strictObject({ frequency: positive, soundSpeed: positive, ...fluid }),
  /** The speed keeps the medium, and gives porous models and the air their frequency. */
  z.strictObject({ wavenumber: positive, soundSpeed: z.optional(positive), ...fluid }),
  /** Electromagnetic, in vacuum. The field is E_z for TM and H_z for TE. */
  z.strictObject({ frequency: positive, polarisation: z.enum(['TM', 'TE']) }),
  /** Water waves over a level bed. The field is the surface's rise. */
  z.strictObject({ period: positive, depth: positive }),
])

const source = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('plane'), direction: z.number() }),
  z.strictObject({ type: z.literal('point'), position: point }),
  z.strictObject({
    type: z.literal('enclosed'),
    positions: z.array(point).check(z.minLength(1), z.maxLength(LIMITS.enclosedSources)),
  }),
  z.strictObject({ type: z.literal('none') }),
  z.strictObject({
    type: z.literal('points'),
    points: z
      .array(z.strictObject({ position: point, amplitude: z.optional(z.number()), phase: z.optional(z.number()) }))
      .check(z.minLength(1), z.maxLength(LIMITS.pointSources)),
  }),
])

const shape = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('circle'), radius: positive }),
  z.strictObject({ type: z.literal('ellipse'), semiAxes: z.tuple([positive, positive]) }),
  z.strictObject({ type: z.literal('polygon'), points: vertices }),
  z.strictObject({
    type: z.literal('spline'),
    points: vertices,
    corners: z.optional(z.array(count(0, LIMITS.outlinePieces))),
  }),
  z.strictObject({ type: z.literal('curve'), x: text(LIMITS.formulaLength), y: text(LIMITS.formulaLength) }),
  z.strictObject({ type: z.literal('path'), d: text(LIMITS.pathLength) }),
])

/** The last four are for Johnson, Champoux and Allard's model alone. In Pa·s/m², and metres. */
const porousModel = {
  flowResistivity: between(1, 1e12),
  model: z.optional(z.enum(['miki', 'delany-bazley', 'johnson-champoux-allard'])),
  porosity: z.optional(between(0.01, 1)),
  tortuosity: z.optional(between(1, 100)),
  viscousLength: z.optional(positive),
  thermalLength: z.optional(positive),
}

const stillWalls = [
  z.strictObject({ type: z.literal('soft') }),
  z.strictObject({ type: z.literal('hard') }),
  z.strictObject({ type: z.literal('robin'), hardness: between(0, 1) }),
  z.strictObject({
    type: z.literal('impedance'),
    resistance: z.number().check(z.gte(0)),
    reactance: z.optional(z.number()),
  }),
  z.strictObject({ type: z.literal('lining'), ...porousModel, thickness: z.optional(positive) }),
  z.strictObject({ type: z.literal('conductor') }),
] as const

const vibrating = z.strictObject({
  type: z.literal('vibrating'),
  velocity: z.optional(z.number()),
  phase: z.optional(z.number()),
  along: z.optional(z.number()),
})

/** A number, or [re, im] with loss positive. */
const complexNumber = z.union([z.number(), point])

/** A number, or a formula in the shape's own x and y. */
const graded = (least: number, most: number): z.ZodMiniUnion<[z.ZodMiniNumber<number>, z.ZodMiniString<string>]> =>
  z.union([between(least, most), text(LIMITS.formulaLength)])

const groundSurface = z.discriminatedUnion('type', stillWalls)
const wallSurface = z.discriminatedUnion('type', [...stillWalls, vibrating])

export const surfaceSchema = z.discriminatedUnion('type', [
  ...stillWalls,
  vibrating,
  z.strictObject({
    type: z.literal('penetrable'),
    densityRatio: graded(1e-6, 1e6),
    speedRatio: graded(1e-3, 1e3),
    loss: z.optional(between(0, 100)),
  }),
  z.strictObject({ type: z.literal('porous'), ...porousModel }),
  z.strictObject({
    type: z.literal('elastic'),
    densityRatio: between(1e-6, 1e6),
    speedRatio: between(1e-3, 1e3),
    shearSpeedRatio: between(1e-3, 1e3),
    loss: z.optional(between(0, 100)),
  }),
  z.strictObject({
    type: z.literal('dielectric'),
    permittivity: complexNumber,
    permeability: z.optional(complexNumber),
  }),
])

/** Another surface on some pieces of an outline. */
const edge = z.strictObject({
  pieces: z.array(count(0, LIMITS.outlinePieces)).check(z.minLength(1), z.maxLength(LIMITS.outlinePieces)),
  surface: wallSurface,
})

const part = z.strictObject({
  name: z.optional(z.string()),
  shape,
  rotation: z.optional(z.number()),
  position: z.optional(point),
  surface: surfaceSchema,
  edges: z.optional(z.array(edge).check(z.maxLength(LIMITS.outlinePieces))),
  cut: flag,
})

const surroundings = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('free') }),
  z.strictObject({ type: z.literal('ground'), surface: groundSurface }),
  z.strictObject({ type: z.literal('duct'), width: positive }),
  z.strictObject({ type: z.literal('periodic'), period: positive, ground: z.optional(groundSurface) }),
])

const obstacle = z.strictObject({
  name: z.optional(z.string()),
  shape,
  /** The gallery entry that made the shape, so that its parameters stay editable. The solver reads only `shape`. */
  preset: z.optional(z.strictObject({ name: z.string(), parameters: z.record(z.string(), z.number()) })),
  rotation: z.optional(z.number()),
  position: z.optional(point),
  surface: surfaceSchema,
  edges: part.shape.edges,
  cut: flag,
  /** In the obstacle's own frame. Each is laid over what comes before it. */
  parts: z.optional(z.array(part).check(z.maxLength(LIMITS.parts))),
  grid: z.optional(
    z.strictObject({
      radius: z.optional(positive),
      rays: z.optional(count(8, 20_000)),
      rings: z.optional(count(3, 2000)),
    }),
  ),
})

export const boundarySchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('auto') }),
  z.strictObject({ type: z.literal('karp'), terms: count(1, 200) }),
  z.strictObject({ type: z.literal('karp-asymptotic'), terms: count(1, 200) }),
  z.strictObject({ type: z.literal('wilcox'), terms: count(1, 200) }),
  z.strictObject({ type: z.literal('dtn') }),
  z.strictObject({ type: z.literal('bayliss-turkel'), order: count(1, 2) }),
  z.strictObject({ type: z.literal('li-cendes') }),
  z.strictObject({ type: z.literal('feng'), order: count(0, 5) }),
  z.strictObject({ type: z.literal('sommerfeld') }),
  z.strictObject({ type: z.literal('johnsen-lynch') }),
  z.strictObject({ type: z.literal('pml') }),
])

const coupling = z.enum(['gmres', 'gauss-seidel', 'jacobi'])

const integrator = z.enum(['leapfrog', 'runge-kutta'])

const solver = z.strictObject({
  tolerance: z.optional(between(1e-10, 1e-1)),
  method: z.optional(z.enum(['auto', 'finite-difference', 'boundary-integral', 'multipole', 'time-domain'])),
  scheme: z.optional(z.enum(['patch', 'central'])),
  order: z.optional(count(2, 16)),
  grid: z.optional(z.enum(['controlled', 'winslow', 'elliptic-polar', 'amsden-hirt'])),
  boundary: z.optional(boundarySchema),
  coupling: z.optional(coupling),
  integrator: z.optional(integrator),
  stepsPerPeriod: z.optional(count(8, 1_000_000)),
})

/** What the solver takes: plain numbers. It fills in no defaults, so a scene is saved as it was written. */
export const sceneSchema = z.strictObject({
  $schema: z.optional(z.string()),
  format: z.literal(SCENE_FORMAT),
  name: z.optional(z.string()),
  description: z.optional(z.string()),
  geometry: z.optional(z.enum(['plane', 'axisymmetric'])),
  wave,
  source,
  surroundings: z.optional(surroundings),
  obstacles: z.array(obstacle).check(z.maxLength(LIMITS.obstacles)),
  probes: z.optional(z.array(point).check(z.maxLength(LIMITS.probes))),
  solver: z.optional(solver),
})

export type Scene = z.infer<typeof sceneSchema>
export type Wave = z.infer<typeof wave>
export type WaterWave = Extract<Wave, { period: number }>
export type SoundWave = Exclude<Wave, WaterWave | { polarisation: string }>
export type Source = z.infer<typeof source>
export type Shape = z.infer<typeof shape>
export type Surface = z.infer<typeof surfaceSchema>
export type WallSurface = z.infer<typeof wallSurface>
export type GroundSurface = z.infer<typeof groundSurface>
export type SurfaceOf<Type extends Surface['type']> = Extract<Surface, { type: Type }>
export type Air = z.infer<typeof air>
export type ObstaclePart = z.infer<typeof part>
export type SceneSurroundings = z.infer<typeof surroundings>
export type Obstacle = z.infer<typeof obstacle>
export type BoundaryChoice = z.infer<typeof boundarySchema>
export type CouplingChoice = z.infer<typeof coupling>
export type IntegratorChoice = z.infer<typeof integrator>
export type SolverSettings = z.infer<typeof solver>
export type CentralGridChoice = NonNullable<SolverSettings['grid']>
export type Pair = z.infer<typeof point>
export type ShapeOf<Type extends Shape['type']> = Extract<Shape, { type: Type }>
