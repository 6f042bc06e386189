import * as z from 'zod/mini'

export const GRID_TOPOLOGIES = ['o', 'c'] as const
export const GRID_GENERATORS = ['controlled', 'winslow', 'elliptic-polar', 'amsden-hirt'] as const

/** The least and the most of each setting. `cells` bounds the product of the counts. */
export const GRID_LIMITS = {
  around: { least: 8, most: 8192 },
  outward: { least: 2, most: 2048 },
  wake: { least: 2, most: 2048 },
  clustering: { least: 1, most: 1000 },
  cells: 2_200_000,
} as const

interface Range {
  least: number
  most: number
}

const positive = z.optional(z.number().check(z.positive()))
const count = ({ least, most }: Range): z.ZodMiniOptional<z.ZodMiniNumberFormat> =>
  z.optional(z.int().check(z.gte(least), z.lte(most)))
const clustering = z.optional(z.number().check(z.gte(GRID_LIMITS.clustering.least), z.lte(GRID_LIMITS.clustering.most)))

/** What is asked of a body-fitted grid. Lengths are in metres, counts are of cells, and every field has a default. */
export const gridSettingsSchema = z.strictObject({
  /** An O-grid's rings close round the body. A C-grid's run out along a cut from the trailing edge toward +x. */
  topology: z.optional(z.enum(GRID_TOPOLOGIES)),
  /** `controlled` is Winslow's functional with spacing control. The others are the papers' plain O-grid generators. */
  generator: z.optional(z.enum(GRID_GENERATORS)),
  /** Along the wall. */
  around: count(GRID_LIMITS.around),
  /** From the wall to the far field. */
  outward: count(GRID_LIMITS.outward),
  /** Along each side of a C-grid's cut. */
  wake: count(GRID_LIMITS.wake),
  /** The distance of the far field from the middle of the body. */
  radius: positive,
  /** The height of the cells on the wall, along its normal. Give this or `yPlus`, not both. */
  firstHeight: positive,
  /** The first height in wall units of a turbulent flat plate. It needs `reynolds`. */
  yPlus: positive,
  /** Based on the chord, which is the body's greatest length. */
  reynolds: positive,
  /** The mean spacing of the wall over the spacing at the nose and other tight bends; 1 turns the clustering off. */
  noseClustering: clustering,
  /** The same at a sharp or blunt trailing edge. */
  tailClustering: clustering,
  /** The same at other convex corners. */
  cornerClustering: clustering,
  /** The outline's own points are the wall's nodes; `around` and the clusterings are then not used. */
  keepPoints: z.optional(z.boolean()),
})

export type GridSettings = z.infer<typeof gridSettingsSchema>
export type GridTopology = (typeof GRID_TOPOLOGIES)[number]
export type GridGenerator = (typeof GRID_GENERATORS)[number]
export type PlainGenerator = Exclude<GridGenerator, 'controlled'>

/** The settings with their defaults filled in. `wake` is 0 for an O-grid, and `firstHeight` is set even if y⁺ gave it. */
export type ResolvedGridSettings = Required<Omit<GridSettings, 'yPlus' | 'reynolds'>> &
  Pick<GridSettings, 'yPlus' | 'reynolds'>
