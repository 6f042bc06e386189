import * as z from 'zod/mini'
import { analysisSchema } from '@shared/analyses/analysis'
import { optimiseSchema } from '@shared/analyses/optimise/schema'
import { measuredCurves } from '@shared/analyses/saved'
import { LIMITS } from '@shared/limits'
import { PERFORMANCE_FIELDS } from '@shared/results/quantities-schema'
import { flag, point, positive, text } from './fields'
import { sceneSchema, type Obstacle, type Scene } from './schema'

/** Each is a number, or a formula in the others. */
export const parametersSchema = z.record(z.string(), z.union([z.number(), z.string()]))

const slider = z.strictObject({ from: z.number(), to: z.number(), step: z.optional(positive) })

/** Other values for some of the parameters. */
const variant = z.strictObject({ name: text(LIMITS.nameLength), hidden: flag, parameters: parametersSchema })

/** A result kept for comparison, with the scene that gave it. */
const pin = z.strictObject({
  name: z.string(),
  hidden: z.optional(z.boolean()),
  /** Picks its colour and dashes. Its place in the list does, if this is left out. */
  line: z.optional(z.int().check(z.gte(0))),
  scene: sceneSchema,
  /** The values that the document's parameters had. */
  parameters: z.optional(z.record(z.string(), z.number())),
  errorEstimate: z.optional(z.number().check(z.gte(0))),
  crossSection: z.strictObject({ scattering: z.number(), absorption: z.number(), extinction: z.number() }),
  monostatic: z.optional(z.strictObject({ backscatter: point, forward: point })),
  ...PERFORMANCE_FIELDS,
  /** The first angle and the step, in degrees, where the far field does not go round the circle from 0°. */
  angles: z.optional(z.strictObject({ from: z.number(), step: positive })),
  /** F as [re, im], at equal steps. It is empty for a duct or a periodic row. */
  farField: z.array(point).check(z.maxLength(LIMITS.angles)),
})

const farFieldPlot = z.strictObject({
  figure: z.optional(
    z.strictObject({
      form: z.optional(z.enum(['polar', 'cartesian'])),
      scale: z.optional(z.string()),
      /** In dB, from the top of the axis to its foot. */
      dynamicRange: z.optional(positive),
      phase: flag,
    }),
  ),
  /** An electromagnetic scene is otherwise compared with its other polarisation, in its analyses too. */
  onePolarisation: flag,
  /** Against the angle in degrees. */
  measured: measuredCurves,
})

/** What a document has besides a scene. The solver sees none of it. */
const documentFields = {
  parameters: z.optional(parametersSchema),
  sliders: z.optional(z.record(z.string(), slider)),
  variants: z.optional(z.array(variant).check(z.maxLength(LIMITS.variants))),
  analyses: z.optional(z.array(analysisSchema).check(z.maxLength(LIMITS.analyses))),
  optimise: z.optional(optimiseSchema),
  farFieldPlot: z.optional(farFieldPlot),
  pins: z.optional(z.array(pin)),
}

export const DOCUMENT_FIELDS = Object.keys(documentFields)

/** The fields in which any number may be written as a formula. */
export const FORMULA_FIELDS = ['wave', 'source', 'surroundings', 'obstacles', 'probes'] as const

/** Scene format 1, once each formula is replaced by its value. */
export const documentSchema = z.strictObject({ ...sceneSchema.shape, ...documentFields })

export type WithFormulas<T> = T extends number ? number | string : { [Key in keyof T]: WithFormulas<T[Key]> }

/** One with a preset needs no shape, since the gallery makes it. */
export type WrittenObstacle = WithFormulas<Omit<Obstacle, 'shape'> & Partial<Pick<Obstacle, 'shape'>>>

/** What is saved. `resolve` gives its Scene, and any Scene is also a document. */
export type SceneDocument = Omit<z.infer<typeof documentSchema>, (typeof FORMULA_FIELDS)[number]> &
  WithFormulas<Pick<Scene, 'wave' | 'source' | 'surroundings' | 'probes'>> & { obstacles: WrittenObstacle[] }

export type ParameterDefinitions = z.infer<typeof parametersSchema>
export type Slider = z.infer<typeof slider>
export type Variant = z.infer<typeof variant>
export type Pin = z.infer<typeof pin>
export type FarFieldPlotSettings = z.infer<typeof farFieldPlot>
