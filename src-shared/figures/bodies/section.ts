import type { Obstacle, ObstaclePart, Surface } from '@shared/document/schema'
import { arrange, type ArrangedEdge } from '@shared/geometry/arrangement'
import { gentleChords, refineChords, type Chord } from '@shared/geometry/chord'
import type { Outline } from '@shared/geometry/outline'
import { moved, type Piece } from '@shared/geometry/piece'
import { placedOutline, placementOf } from '@shared/geometry/shapes'
import { numberedPieces } from '@shared/geometry/sketch/edge-numbers'
import { stretchedPart } from '@shared/geometry/sketch/stretch-parts'
import { chordsOf, polygonOf, tracingTolerance } from '@shared/geometry/traced-outlines'
import { distance, type Vec } from '@shared/geometry/vec'
import { InputError, rethrowUnless } from '@shared/input-error'
import { placedPart } from '@shared/model/parts'
import { isRing } from '@shared/model/revolved'
import { isFilling } from '@shared/model/surface-choices'
import { isSkin } from './looks'

/** What shows of one shape of a body, once the later ones are laid over it. */
export interface Face {
  surface: Surface
  /** Filled by the even-odd rule. */
  loops: Vec[][]
}

/** A stretch of outline that shows. */
export interface Line {
  points: Vec[]
  /** Set where the wall's surface is not to be told from the fill behind it. */
  marked?: Surface
  /** It bounds a material that the field shows through. */
  bordersFilling: boolean
}

/** A body as it is drawn, in the scene's coordinates. */
export interface Section {
  faces: Face[]
  lines: Line[]
}

/** A shape placed in the scene. A ring has two, with one `part`. */
type Layer = ObstaclePart & { part: number }

function layersOf(obstacle: Obstacle, isRevolved: boolean): Layer[] {
  const placed = (obstacle.parts ?? []).map((part) => ({ ...part, ...placedPart(obstacle, part) }))
  return [obstacle, ...placed].flatMap((form, part) => {
    if (chordsOf(form.shape).length === 0) return []
    const images = isRevolved && isRing(form) ? [form, stretchedPart(form, 1, -1)] : [form]
    return images.map((image) => ({ ...image, part }))
  })
}

function traced(curve: Piece, tolerance: number): Vec[] {
  // A chord that bends less than this is straight at any zoom, which bounds the work.
  const isFine = ({ sag, start, end }: Chord): boolean => !(sag > Math.max(tolerance, 1e-4 * distance(start, end)))
  const chords = refineChords(gentleChords(curve), isFine)
  return [chords[0].start, ...chords.map(({ end }) => end)]
}

/** Some pieces of a shape's outline, by the numbers that `edges` know them by. */
export function pieceLines(form: ObstaclePart, numbers: readonly number[], scale: number): Vec[][] {
  const { angle, shift } = placementOf(form)
  const wanted = new Set(numbers)
  return numberedPieces(form.shape)
    .filter(({ number }) => wanted.has(number))
    .map(({ piece }) => traced(moved(piece, angle, shift), tracingTolerance(scale)))
}

/** Each shape whole, one over another. It serves a single shape, and a body with an outline that is not yet valid. */
function stacked(layers: Layer[], polygonAt: (layer: Layer) => Vec[], scale: number): Section {
  const polygons = layers.map(polygonAt)
  return {
    faces: layers.flatMap(({ surface, cut }, i) => (cut ? [] : { surface, loops: [polygons[i]] })),
    lines: layers.flatMap((layer, i): Line[] => {
      const { surface, edges = [] } = layer
      const bordersFilling = isFilling(surface)
      return [
        { points: polygons[i], marked: isSkin(surface) ? surface : undefined, bordersFilling },
        ...edges.flatMap((edge) =>
          pieceLines(layer, edge.pieces, scale).map((points) => ({ points, marked: edge.surface, bordersFilling })),
        ),
      ]
    }),
  }
}

/** Joins stretches end to start. Every vertex is left as often as it is reached, so each chain closes. */
function chained(stretches: { from: number; to: number; points: Vec[] }[]): Vec[][] {
  const leaving = new Map<number, typeof stretches>()
  for (const stretch of stretches) leaving.set(stretch.from, [...(leaving.get(stretch.from) ?? []), stretch])
  const loops: Vec[][] = []
  for (const [start, waiting] of leaving) {
    while (waiting.length > 0) {
      const runs: Vec[][] = []
      for (let next = waiting.pop(); next; next = next.to === start ? undefined : leaving.get(next.to)?.pop()) {
        runs.push(next.points)
      }
      loops.push(runs.flat())
    }
  }
  return loops
}

function overlaid(layers: Layer[], outlines: Outline[], scale: number): Section {
  /** An obstacle that is a cut keeps its outline, since it cuts the ground and not a shape of its own. */
  function topOf(covering: number[]): Layer | undefined {
    const top = layers[covering[covering.length - 1]]
    return top?.cut && top.part > 0 ? undefined : top
  }
  const isSolid = (top?: Layer): top is Layer => top !== undefined && !top.cut && !isFilling(top.surface)

  function markOn({ sources }: ArrangedEdge, tops: (Layer | undefined)[]): Surface | undefined {
    const solids = tops.filter(isSolid)
    if (solids.length === 2) return undefined
    for (const { outline, piece } of sources.toReversed()) {
      const layer = layers[outline]
      const isCutting = layer.cut && tops[0] !== tops[1]
      if (!isCutting && !tops.includes(layer)) continue
      const number = outlines[outline].drawn?.[piece] ?? piece
      const own = layer.edges?.findLast(({ pieces }) => pieces.includes(number))
      if (own) return own.surface
      if (isCutting && solids.length === 1 && !isFilling(layer.surface))
        return layer.surface.type !== solids[0].surface.type || isSkin(layer.surface) ? layer.surface : undefined
    }
    return [...solids, ...tops.filter((top) => top?.cut)].map((top) => top?.surface).find((one) => one && isSkin(one))
  }

  const shown = arrange(outlines).edges.flatMap((edge) => {
    const tops = [edge.left, edge.right].map(topOf)
    if (tops[0]?.part === tops[1]?.part) return []
    return { ...edge, tops, points: traced(edge.curve, tracingTolerance(scale)) }
  })
  const parts = new Map(layers.filter(({ cut }) => !cut).map(({ part, surface }) => [part, surface]))
  const faces = [...parts].map(([part, surface]) => {
    const stretches = shown.flatMap(({ from, to, points, tops: [left, right] }) => {
      if (left?.part === part) return { from, to, points }
      return right?.part === part ? { from: to, to: from, points: points.toReversed() } : []
    })
    return { surface, loops: chained(stretches) }
  })
  return {
    faces: faces.filter(({ loops }) => loops.length > 0),
    lines: shown.map((edge) => ({
      points: edge.points,
      marked: markOn(edge, edge.tops),
      bordersFilling: edge.tops.some((top) => top && isFilling(top.surface)),
    })),
  }
}

function sectionAt(obstacle: Obstacle, isRevolved: boolean, scale: number): Section {
  const layers = layersOf(obstacle, isRevolved)
  if (layers.length === 1 && layers[0].part === 0 && !obstacle.edges)
    return stacked(layers, () => polygonOf(obstacle, scale), scale)
  try {
    return overlaid(layers, layers.map(placedOutline), scale)
  } catch (error) {
    rethrowUnless(InputError, error)
    return stacked(layers, (layer) => polygonOf(layer, scale), scale)
  }
}

const sections = new WeakMap<Obstacle, { key: string; section: Section }>()

/** It looks exact at so many pixels per metre. In a revolved scene a ring comes with its mirror image. */
export function sectionOf(obstacle: Obstacle, isRevolved: boolean, scale: number): Section {
  const key = `${isRevolved} ${tracingTolerance(scale)}`
  let known = sections.get(obstacle)
  if (known?.key !== key) sections.set(obstacle, (known = { key, section: sectionAt(obstacle, isRevolved, scale) }))
  return known.section
}
