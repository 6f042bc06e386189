import { boundsContain, boundsOf, diagonalOf, forMeetingPairs, type Bounds } from '@shared/geometry/bounds'
import { chordBounds, findContact, gentleChords, type Chord } from '@shared/geometry/chord'
import { areaOf } from '@shared/geometry/outline'
import { extentOf, pieceOf, type Segment } from '@shared/geometry/segment'
import { vec } from '@shared/geometry/vec'
import { someOf } from '@shared/io/import/phrases'
import { overlay } from '@shared/io/import/planar/overlay'
import { boxesMeet } from '@shared/io/import/region'
import { segmentsOf, type Chain } from './chain'
import { groupsOf } from '@shared/linked-groups'
import { wholeEllipse } from './loop-shape'
import type { Stroke } from './stroke'
import { WELD } from './weld'

/** Pairs of loops with meeting boxes. A sheet with the most holes allowed has a tenth of this. */
const MOST_PAIRS = 200_000
/** A cut-out at a corner shares half its length with the edge. A loop that shares more marks off a part of the body. */
const MOST_SHARED = 0.51

interface Loop {
  chain: Chain
  stroke: Stroke
  segments: Segment[]
  chords: Chord[]
  chordBoxes: Bounds[]
  box: Bounds
  area: number
}

/** Applies the holes that reach an outline's edge. Unlike other holes, they change the wall that the wave meets. */
export function applyCutOuts(chains: Chain[], warnings: string[]): Chain[] {
  if (chains.length < 2) return chains
  return cutSeparateLoops(combineFills(chains, warnings), warnings)
}

function loopOf(chain: Chain): Loop {
  const segments = segmentsOf(chain)
  const chords = segments.map(pieceOf).flatMap(gentleChords)
  const margin = WELD * extentOf(segments)
  const chordBoxes = chords.map((chord) => chordBounds(chord, margin))
  const box = boundsOf(chordBoxes.flatMap(({ left, bottom, right, top }) => [vec(left, bottom), vec(right, top)]))
  return { chain, stroke: chain[0], segments, chords, chordBoxes, box, area: Math.abs(areaOf({ chords })) }
}

/** Visits the pairs of loops that `counts` admits and whose curves meet. */
function forTouchingPairs(
  loops: Loop[],
  counts: (a: Loop, b: Loop) => boolean,
  visit: (i: number, j: number) => void,
): void {
  let pairs = 0
  forMeetingPairs(
    loops.map(({ box }) => box),
    (i, j) => {
      if (counts(loops[i], loops[j]) && touches(loops[i], loops[j])) visit(i, j)
      return ++pairs > MOST_PAIRS
    },
  )
}

function touches(a: Loop, b: Loop): boolean {
  const [small, large] = [a, b].sort((p, q) => p.area - q.area)
  const isNear = (box: Bounds): boolean =>
    boxesMeet(box, small.box) && small.chordBoxes.some((other) => boxesMeet(box, other))
  const near = large.chords.filter((_, i) => isNear(large.chordBoxes[i]))
  if (near.length === 0) return false
  const clearance = WELD * diagonalOf(small.box)
  return findContact([...near, ...small.chords], clearance, (i, j) => i < near.length && j >= near.length) !== null
}

/** Parts of one filled shape that meet are replaced by the boundary of what is painted. */
function combineFills(chains: Chain[], warnings: string[]): Chain[] {
  const loops = chains.filter(([{ compound }]) => compound).map(loopOf)
  const isOneShape = (a: Loop, b: Loop): boolean => a.stroke.compound === b.stroke.compound
  const replacements = new Map<Chain, Chain[]>()
  const combined = new Set<string>()
  for (const group of groupsOf(loops, (link) => forTouchingPairs(loops, isOneShape, link))) {
    const { compound } = group[0].stroke
    if (group.length < 2 || !compound) continue
    // Where the group lies within another part, solid and void change places, but the boundary is the same.
    const result = overlay(
      group.map(({ segments }) => segments),
      (windings) => {
        const total = windings.reduce((sum, winding) => sum + winding, 0)
        return compound.rule === 'evenodd' ? total % 2 !== 0 : total !== 0
      },
    )
    if (!result?.boundaries.length || !(result.crosses || result.shared.some(Boolean))) continue
    for (const { chain } of group) replacements.set(chain, [])
    replacements.set(
      group[0].chain,
      result.boundaries.map((segments) => [{ ...group[0].stroke, segments, mayDrift: false }]),
    )
    combined.add(compound.source)
  }
  const drawn = [...combined]
  if (drawn.length > 0) warnings.push(`Combined the parts that meet, as they are filled, in ${someOf(drawn)}.`)
  return chains.flatMap((chain) => replacements.get(chain) ?? [chain])
}

/** An unfilled loop on its host's layer may be a cut-out, and so may a white shape on a coloured one. */
function mayCut({ stroke: cutter, segments, chords }: Loop, { stroke: host, box }: Loop): boolean {
  if (cutter.isFilled && host.isFilled) return Boolean(cutter.isWhite) && !host.isWhite
  if (cutter.isFilled || host.isFilled || cutter.layer !== host.layer) return false
  // A circle along an edge is the construction of a rounded end or corner.
  if (wholeEllipse(segments)) return false
  return chords.every(({ start }) => boundsContain(box, start))
}

/** The drawing may mean something else by such a loop, so the loops as drawn are kept for the user to choose. */
function cutSeparateLoops(chains: Chain[], warnings: string[]): Chain[] {
  const loops = chains.map(loopOf)
  const cutters = new Map<Loop, Loop[]>()
  const bySize = (a: Loop, b: Loop): Loop[] => (a.area < b.area ? [a, b] : [b, a])
  const counts = (a: Loop, b: Loop): boolean => (a.area < b.area ? mayCut(a, b) : mayCut(b, a))
  forTouchingPairs(loops, counts, (i, j) => {
    const [cutter, host] = bySize(loops[i], loops[j])
    if (opensEdge(cutter, host)) cutters.set(host, [...(cutters.get(host) ?? []), cutter])
  })

  const superseded = new Set<Chain>()
  const results: Chain[] = []
  const cuts: string[] = []
  for (const [host, its] of cutters) {
    const result = overlay(
      [host, ...its].map(({ segments }) => segments),
      ([own, ...others]) => own !== 0 && !others.some(Boolean),
    )
    if (result?.boundaries.length !== 1) continue
    results.push([{ ...host.stroke, segments: result.boundaries[0], mayDrift: false }])
    for (const { chain } of [host, ...its]) superseded.add(chain)
    for (const { stroke } of its) cuts.push(`${stroke.source}, from ${host.stroke.source}`)
  }
  if (cuts.length === 0) return chains
  warnings.push(`Cut out what lies on an outline's edge: ${someOf(cuts)}. The uncut outline can be picked instead.`)
  const supersede = (chain: Chain): Chain => chain.map((stroke) => ({ ...stroke, isSuperseded: true }))
  return [...results, ...chains.map((chain) => (superseded.has(chain) ? supersede(chain) : chain))]
}

function opensEdge(cutter: Loop, host: Loop): boolean {
  const outside = overlay([cutter.segments, host.segments], ([own, other]) => own !== 0 && other === 0)
  if (!outside) return false
  if (cutter.stroke.isWhite && outside.crosses) return true
  return outside.boundaries.length === 0 && outside.shared[0] > 0 && outside.shared[0] <= MOST_SHARED
}
