import * as z from 'zod/mini'
import { analysisName } from '@shared/analyses/saved'
import { count, flag, point, positive } from '@shared/document/fields'
import { LIMITS } from '@shared/limits'

export const GOAL_QUANTITIES = [
  'backscatter',
  'sector',
  'probes',
  'insertionLoss',
  'absorption',
  'transmission',
  'reflection',
  'diffusion',
  'pattern',
] as const

export const SYMMETRIES = ['x', 'y', 'both'] as const

export const DEFAULT_STEPS = 40

export const GOAL_LIMITS = {
  points: [8, LIMITS.designVariables],
  steps: [1, 1000],
  restarts: [0, 100],
  seed: [0, 2 ** 31 - 1],
} as const

const variedParameter = z.strictObject({ parameter: z.string(), from: z.number(), to: z.number() })

const variedOutline = z.strictObject({
  /** An obstacle's index. */
  outline: z.int().check(z.gte(0)),
  /** The index of one of its parts, to vary that in place of its own shape. */
  part: z.optional(z.int().check(z.gte(0))),
  reach: positive,
  keepArea: flag,
  /** Mirror lines through the middle of the shape, along its own axes. */
  symmetry: z.optional(z.enum(SYMMETRIES)),
  /** Pieces that must not move, numbered as in `edges`. */
  fixed: z.optional(z.array(count(0, LIMITS.outlinePieces))),
  /** About how many points the new outline runs through. */
  points: z.optional(count(...GOAL_LIMITS.points)),
})

/** Each holds for every shape that the variables change. In metres and square metres. */
const constraints = z.strictObject({
  leastArea: z.optional(positive),
  mostArea: z.optional(positive),
  leastThickness: z.optional(positive),
  leastRadius: z.optional(positive),
  leastGap: z.optional(positive),
})

/** A goal for the design, and what may change to reach it. */
export const optimiseSchema = z.strictObject({
  goal: z.enum(['minimise', 'maximise']),
  quantity: z.enum(GOAL_QUANTITIES),
  frequencies: z.optional(z.array(positive)),
  directions: z.optional(z.array(z.number())),
  /** For a sector: from the first angle counter-clockwise to the second, in degrees. */
  sector: z.optional(point),
  /** For diffusion: the way that the diffuser faces, in degrees. */
  facing: z.optional(z.number()),
  /** For a pattern: [angle in degrees, level in dB]. Only the differences between the levels count. */
  target: z.optional(z.array(point).check(z.maxLength(LIMITS.measuredPoints))),
  vary: z.array(z.union([variedParameter, variedOutline])),
  constraints: z.optional(constraints),
  /** The most steps from each start. */
  steps: z.optional(count(...GOAL_LIMITS.steps)),
  /** Further searches from random designs, which the seed decides. */
  restarts: z.optional(count(...GOAL_LIMITS.restarts)),
  seed: z.optional(count(...GOAL_LIMITS.seed)),
  /** How far a wall may be from where it is drawn, in metres. */
  manufacturingError: z.optional(positive),
})

/** Puts the search for the document's `optimise` among the analyses that a report runs. */
export const optimiseAnalysisSchema = z.strictObject({ name: analysisName, type: z.literal('optimise') })

export type Goal = z.infer<typeof optimiseSchema>
export type GoalQuantity = Goal['quantity']
export type VariedParameter = z.infer<typeof variedParameter>
export type VariedOutline = z.infer<typeof variedOutline>
export type DesignConstraints = z.infer<typeof constraints>
