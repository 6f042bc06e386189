import { compileField, type Field } from '@shared/expression/formula'
import { encloses, treeOf } from '@shared/geometry/chord-tree'
import { formatPlace } from '@shared/geometry/outline'
import { directionAt } from '@shared/geometry/piece'
import { outlineOf, placementOf, toScene } from '@shared/geometry/shapes'
import { add, polar, scale, toPair, vec, type Vec } from '@shared/geometry/vec'
import { InputError, rethrowUnless, within, type Issue } from '@shared/input-error'
import { partAt, type Layout } from '@shared/model/painting/part-at'
import type { Part } from '@shared/model/parts'

/** The same as for a ratio that is a number. */
const RANGES = { density: [1e-6, 1e6], speed: [1e-3, 1e3] }

/** Even, so that the middle of the shape's box is a sample. */
const LATTICE = 40
const SEARCH_STEPS = 100
const COMPASS = Array.from({ length: 8 }, (_, i) => polar(1, (i * Math.PI) / 4))

export interface GradedRatio {
  part: Part
  quantity: keyof typeof RANGES
  formula: string
}

/** A formula's value at a point in the shape's own coordinates. */
interface Sample {
  point: Vec
  value: number
}

export function gradedRatios({ bodies }: Layout): GradedRatio[] {
  return bodies
    .flatMap(({ parts }) => parts)
    .flatMap((part) =>
      (['density', 'speed'] as const).flatMap((quantity) => {
        const formula = part.matter.type === 'fluid' && !part.isCut && part.matter.grading?.[quantity]
        return formula ? { part, quantity, formula } : []
      }),
    )
}

/** The least and the greatest value found where the part shows, or nothing if it is hidden. NaN counts as both. */
export function extremesOf(problem: Layout, { part, formula }: GradedRatio): Sample[] {
  const field = compileField(formula)
  const outline = outlineOf(part.shape)
  const tree = treeOf(outline)
  const placement = placementOf(part)
  const shows = (point: Vec): boolean => {
    const placed = toScene(placement, point)
    return encloses(tree, point) && (problem.symmetry === 'plane' || placed.y >= 0) && partAt(problem, placed) === part
  }

  const { left, right, bottom, top } = tree.bounds
  const shares = Array.from({ length: LATTICE + 1 }, (_, i) => i / LATTICE)
  const lattice = shares.flatMap((u) => shares.map((v) => vec(left + u * (right - left), bottom + v * (top - bottom))))
  // A point of the outline counts if the part shows just inside it.
  const onWall = outline.chords.flatMap(({ piece, from, to }) =>
    [0, 0.25, 0.5, 0.75, 1].map((share) => {
      const t = from + share * (to - from)
      const along = directionAt(piece, t)
      const inside = piece.at(from + (0.001 + 0.998 * share) * (to - from))
      return { point: piece.at(t), inside: add(inside, scale(vec(-along.y, along.x), 1e-6 * outline.size)) }
    }),
  )
  const places = [...onWall, ...[vec(0, 0), ...lattice].map((point) => ({ point, inside: point }))]
  const values = places.map(({ point }) => field(point.x, point.y))

  return [-1, 1].flatMap((sign) => {
    let best: Sample | undefined
    places.forEach(({ point, inside }, i) => {
      if ((!best || isPast(values[i], best.value, sign)) && shows(inside)) best = { point, value: values[i] }
    })
    return best ? searched(field, best, sign, outline.size / LATTICE, shows) : []
  })
}

const isPast = (value: number, best: number, sign: number): boolean =>
  !Number.isNaN(best) && !(sign * value <= sign * best)

/** A compass search, which finds a zero or a pole between the samples. */
function searched(field: Field, start: Sample, sign: number, reach: number, shows: (point: Vec) => boolean): Sample {
  let best = start
  for (let step = 0, stride = reach; step < SEARCH_STEPS && stride > 1e-9 * reach; step++) {
    const from = best
    for (const direction of COMPASS) {
      const point = add(from.point, scale(direction, stride))
      const value = field(point.x, point.y)
      if (isPast(value, best.value, sign) && shows(point)) best = { point, value }
    }
    if (best === from) stride /= 2
  }
  return best
}

/** Formulas that cannot be read, or that somewhere give a ratio which no material has. */
export function gradingIssues(problem: Layout): Issue[] {
  return gradedRatios(problem).flatMap((ratio) => {
    const path = [...ratio.part.path, 'surface', `${ratio.quantity}Ratio`]
    const [least, most] = RANGES[ratio.quantity]
    try {
      const bad = within(path, () => extremesOf(problem, ratio)).find(({ value }) => !(value >= least && value <= most))
      if (!bad) return []
      const found = Number.isFinite(bad.value) ? `comes to ${Number(bad.value.toPrecision(3))}` : 'has no finite value'
      const message = `the formula ${found} at ${formatPlace(bad.point)} in the shape's own coordinates; it must stay from ${least} to ${most}`
      return { path, message, place: toPair(toScene(placementOf(ratio.part), bad.point)) }
    } catch (error) {
      return rethrowUnless(InputError, error).issues
    }
  })
}
