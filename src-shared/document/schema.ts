import * as z from 'zod/mini'
import { LIMITS } from '@shared/limits'
import { between, count, point, positive, text } from './fields'

export const SCENE_FORMAT = 1
export const DEFAULT_TOLERANCE = 1e-4

const vertices = z.array(point).check(z.minLength(3), z.maxLength(LIMITS.outlinePieces))

const wave = z.union([
  z.strictObject({ frequency: positive, soundSpeed: positive }),
  /** The solution does not depend on this speed, which only keeps the medium. */
  z.strictObject({ wavenumber: positive, soundSpeed: z.optional(positive) }),
])

const source = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('plane'), direction: z.number() }),
  z.strictObject({ type: z.literal('point'), position: point }),
  z.strictObject({
    type: z.literal('enclosed'),
    positions: z.array(point).check(z.minLength(1), z.maxLength(LIMITS.enclosedSources)),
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

const surface = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('soft') }),
  z.strictObject({ type: z.literal('hard') }),
  z.strictObject({ type: z.literal('robin'), hardness: between(0, 1) }),
  z.strictObject({
    type: z.literal('impedance'),
    resistance: z.number().check(z.gte(0)),
    reactance: z.optional(z.number()),
  }),
  z.strictObject({
    type: z.literal('penetrable'),
    densityRatio: between(1e-6, 1e6),
    speedRatio: between(1e-3, 1e3),
    loss: z.optional(between(0, 100)),
  }),
])

const obstacle = z.strictObject({
  name: z.optional(z.string()),
  shape,
  /** The gallery entry that made the shape, so that its parameters stay editable. The solver reads only `shape`. */
  preset: z.optional(z.strictObject({ name: z.string(), parameters: z.record(z.string(), z.number()) })),
  rotation: z.optional(z.number()),
  position: z.optional(point),
  surface,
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
  obstacles: z.array(obstacle).check(z.maxLength(LIMITS.obstacles)),
  probes: z.optional(z.array(point).check(z.maxLength(LIMITS.probes))),
  solver: z.optional(solver),
})

export type Scene = z.infer<typeof sceneSchema>
export type Wave = z.infer<typeof wave>
export type Source = z.infer<typeof source>
export type Shape = z.infer<typeof shape>
export type Surface = z.infer<typeof surface>
export type Obstacle = z.infer<typeof obstacle>
export type BoundaryChoice = z.infer<typeof boundarySchema>
export type CouplingChoice = z.infer<typeof coupling>
export type IntegratorChoice = z.infer<typeof integrator>
export type SolverSettings = z.infer<typeof solver>
export type CentralGridChoice = NonNullable<SolverSettings['grid']>
export type Pair = z.infer<typeof point>
export type ShapeOf<Type extends Shape['type']> = Extract<Shape, { type: Type }>
