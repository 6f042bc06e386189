import { gentleChords } from '@shared/geometry/chord'
import { COINCIDENT } from '@shared/geometry/outline'
import { distanceToSegment } from '@shared/geometry/polygon'
import { distance, norm, type Vec } from '@shared/geometry/vec'
import { inputError, type InputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { scaling } from '@shared/geometry/affine'
import { tooManyLoops } from '@shared/io/import/budget'
import type { Candidate, FileCoordinates } from '@shared/io/import/candidate'
import { someOf } from '@shared/io/import/phrases'
import { untangle, untangledWarning } from '@shared/io/import/planar/untangle'
import { counted } from '@shared/text/wording'
import { chainStrokes, endOf, segmentsOf, startOf, type Chain } from './chain'
import { applyCutOuts } from './cut-outs'
import { withoutDuplicates } from './duplicates'
import { closeFilled } from './fills'
import { shapeOfLoop } from './loop-shape'
import { extentOf, mapSegment, pieceOf, samplesOf, type Segment } from '@shared/geometry/segment'
import { outerLoops } from './outer-loops'
import { endsInSliver } from './slivers'
import type { Stroke } from './stroke'
import { gapError } from './strays'
import { WELD, weld } from './weld'

/** Relative to an outline's size: closing a narrower gap than this is not worth a warning. */
const NOTABLE_GAP = 1e-7
/** Both curves at a traced joint may end a full tolerance from the vertex. */
const TRACED_GAP = 2 * WELD
const FARTHEST = 1e50

export interface Joined {
  candidates: Candidate[]
  /** The curves that close no loop. */
  strays: Chain[]
  warnings: string[]
}

/** Makes closed shapes of a drawing's strokes, in the order of the file. */
export function joinStrokes(drawn: Stroke[], coordinates: FileCoordinates): Joined {
  const solid = drawn.map(withoutPoints).filter(({ segments }) => segments.length > 0)
  const isClosed = (stroke: Stroke): boolean => distance(startOf(stroke), endOf(stroke)) <= roundOffIn(stroke.segments)
  for (const stroke of solid) {
    if (stroke.segments.length > LIMITS.outlinePieces && isClosed(stroke)) throw tooManyPieces(stroke)
  }
  const hatches = solid.filter(({ isHatch }) => isHatch)
  const { strokes, dropped } = withoutDuplicates(
    solid.filter(({ isHatch }) => !isHatch),
    isClosed,
  )
  const loose = strokes.filter((stroke) => !isClosed(stroke))
  const { loops, strays, branches } = chainStrokes(loose, roundOffIn(segmentsOf(loose)))
  const whole = [...[...strokes.filter(isClosed), ...hatches].map((stroke) => [stroke]), ...loops]
  if (whole.length > LIMITS.importedLoops) throw tooManyLoops(whole[LIMITS.importedLoops][0].source)
  const { filled, open } = closeFilled(strays, whole)
  const traced = outerLoops([...open, ...branches])

  const warnings = dropped > 0 ? [`Dropped ${counted(dropped, 'segment')} drawn twice.`] : []
  const named = (chains: Chain[]): string => someOf(chains.map(([{ source }]) => source))
  if (filled.length > 0) {
    warnings.push(
      `Closed ${counted(filled.length, 'open filled shape')} with a straight line, as painted: ${named(filled)}.`,
    )
  }
  if (traced.loops.length > 0) {
    warnings.push(`Took the outer boundary of curves that overlap, cross or branch, from ${named(traced.loops)}.`)
  }

  const order = new Map(drawn.map(({ source }, i) => [source, i]))
  const rank = ([{ source }]: Chain): number => order.get(source) ?? 0
  const isTraced = new Set(traced.loops)
  const closed = applyCutOuts([...whole, ...filled, ...traced.loops], warnings)
    .sort((a, b) => rank(a) - rank(b))
    .map((loop) => close(loop, isTraced.has(loop) ? TRACED_GAP : WELD, coordinates))
  const gaps = closed.flatMap(({ gap }) => gap ?? []).sort((a, b) => b.width - a.width)
  if (gaps.length > 0) {
    const widest = `the widest was ${gaps[0].width.toPrecision(2)}, at ${coordinates.namePlace(gaps[0].place)}`
    warnings.push(`Closed small gaps in ${counted(gaps.length, 'outline')}; ${widest}.`)
  }
  return { candidates: closed.map(({ candidate }) => candidate), strays: traced.rest, warnings }
}

const tooManyPieces = ({ source, segments }: Stroke): InputError =>
  inputError(`${source}: the outline has ${segments.length} pieces; the limit is ${LIMITS.outlinePieces}`)

function roundOffIn(segments: Segment[]): number {
  return segments.length === 0 ? 0 : COINCIDENT * extentOf(segments) + 1e-14 * norm(segments[0].from)
}

function withoutPoints(stroke: Stroke): Stroke {
  if (
    !stroke.segments.every((segment) => samplesOf(segment).every(({ x, y }) => Math.abs(x) + Math.abs(y) < FARTHEST))
  ) {
    throw inputError(`${stroke.source} has coordinates too large to compute with`)
  }
  const least = roundOffIn(stroke.segments)
  return { ...stroke, segments: stroke.segments.filter((segment) => extentOf([segment]) > least) }
}

function close(
  loop: Chain,
  widestGap: number,
  coordinates: FileCoordinates,
): { candidate: Candidate; gap?: { width: number; place: Vec } } {
  const drawn = segmentsOf(loop)
  const sources = loop.flatMap(({ segments, source }) => segments.map(() => source))
  const source = loop.length === 1 ? loop[0].source : `the loop that starts with ${loop[0].source}`
  if (drawn.length > LIMITS.outlinePieces) throw tooManyPieces({ source, segments: drawn })
  const size = extentOf(drawn)
  const hasSliver = endsInSliver(drawn, loop.length === 1 && loop[0].mayDrift === true)
  const { segments, gap, joint } = weld(hasSliver ? drawn.slice(0, -1) : drawn)
  const after = { point: drawn[joint].from, source: sources[joint] }
  const { name, layer, isHatch, isSuperseded } = loop[0]
  const candidateOf = (outline: Segment[]): Candidate => ({
    ...shapeOfLoop(outline.map((segment) => mapSegment(scaling(coordinates.metres), segment))),
    name: loop.length === 1 ? name : undefined,
    layer,
    isHatch,
    isSuperseded,
    source,
    sourceNear: (place: Vec): string => nearestStroke(loop, place).source,
  })
  if (gap > widestGap * size && !(hasSliver && joint === 0)) {
    const previous = (joint + segments.length - 1) % segments.length
    const fault = gapError({ point: drawn[previous].to, source: sources[previous] }, after, size, coordinates)
    return { candidate: { ...candidateOf(segments), fault } }
  }
  const mend: Candidate['mend'] = () => {
    const result = untangle(segments)
    if (!result) return undefined
    if (result.segments.length === 0) return { warning: `Dropped ${source}, which encloses no area.` }
    return {
      candidate: candidateOf(result.segments),
      warning: untangledWarning(source, coordinates.namePlace(result.place)),
    }
  }
  const candidate = { ...candidateOf(segments), mend }
  return { candidate, gap: gap > NOTABLE_GAP * size ? { width: gap, place: after.point } : undefined }
}

function nearestStroke(loop: Chain, place: Vec): Stroke {
  const gaps = loop.map(({ segments }) =>
    segments
      .map(pieceOf)
      .flatMap(gentleChords)
      .reduce((least, { start, end }) => Math.min(least, distanceToSegment(start, end, place)), Infinity),
  )
  return loop[gaps.indexOf(Math.min(...gaps))]
}
