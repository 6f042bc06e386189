import { boundsOf, forMeetingPairs } from '@shared/geometry/bounds'
import { gentleChords } from '@shared/geometry/chord'
import { perimeterOf, type Outline } from '@shared/geometry/outline'
import { distance, type Vec } from '@shared/geometry/vec'
import { inputError, type InputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { scaling } from '@shared/geometry/affine'
import type { FileCoordinates } from '@shared/io/import/candidate'
import { someOf } from '@shared/io/import/phrases'
import { NEAR_COPY, Region } from '@shared/io/import/region'
import { counted } from '@shared/text/wording'
import { endOf, segmentsOf, startOf, type Chain } from './chain'
import { extentOf, mapSegment, pieceOf } from '@shared/geometry/segment'
import { simplified } from './simplify'
import { WELD } from './weld'

export interface LooseEnd {
  point: Vec
  source: string
}

export function gapError(a: LooseEnd, b: LooseEnd, size: number, { namePlace }: FileCoordinates): InputError {
  const brief = (length: number): number => Number(length.toPrecision(3))
  return inputError(
    `the outline is open: there is a gap of ${brief(distance(a.point, b.point))} between ${namePlace(a.point)}, ` +
      `on ${a.source}, and ${namePlace(b.point)}, on ${b.source}; only gaps up to ${brief(WELD * size)} are closed`,
  )
}

/** Relative to a curve's size: an end this near another curve was probably meant to meet it. */
const NEAR_MISS = 0.1
/** Relative to the largest outline: a smaller open curve apart from all outlines is lettering or a symbol. */
const LETTERING = 0.1
/** Relative to a curve's size: with its ends this close it is an unclosed outline, however small. */
const NEARLY_CLOSED = 0.05

interface Stray {
  chain: Chain
  ends: Vec[]
  size: number
  length: number
  isStraight: boolean
}

/** Drops open curves with a warning, but refuses those that look like an obstacle, or part of one, that failed to close. */
export function dismissStrays(chains: Chain[], outlines: Outline[], coordinates: FileCoordinates): string[] {
  if (chains.length === 0) return []
  if (outlines.length === 0) throw narrowestGap(chains, coordinates)
  const regions = outlines.map((outline) => new Region(outline, NEAR_COPY))
  const outside = chains.flatMap((chain): Stray[] => {
    const segments = segmentsOf(chain).map((segment) => simplified(mapSegment(scaling(coordinates.metres), segment)))
    const chords = segments.map(pieceOf).flatMap(gentleChords)
    if (regions.some((region) => region.encloses(chords))) return []
    const ends = [segments[0].from, segments[segments.length - 1].to]
    const length = perimeterOf({ chords })
    const isStraight = distance(ends[0], ends[1]) > (1 - WELD) * length
    return [{ chain, ends, size: extentOf(segments), length, isStraight }]
  })

  const largest = outlines.reduce((most, { size }) => Math.max(most, size), 0)
  const isUnclosed = ({ ends, size, length, isStraight }: Stray): boolean => {
    const gap = distance(ends[0], ends[1])
    if (gap < NEARLY_CLOSED * size) return true
    return !isStraight && (size > largest || (size > LETTERING * largest && gap < length / 2))
  }
  const unclosed = [...outside.filter(isUnclosed), ...nearlyJoined(outside, regions, LETTERING * largest)]
  if (unclosed.length > 0) throw narrowestGap([...new Set(unclosed.map(({ chain }) => chain))], coordinates)

  const isOutside = new Set(outside.map(({ chain }) => chain))
  const warning = (some: Chain[], where: string): string[] => {
    const sources = someOf(some.map(([{ source }]) => source))
    return some.length > 0 ? [`Dropped ${counted(some.length, 'open curve')} ${where}: ${sources}.`] : []
  }
  return [
    ...warning(
      chains.filter((chain) => !isOutside.has(chain)),
      'inside or along an outline',
    ),
    ...warning([...isOutside], 'beside or across the outlines'),
  ]
}

/** The curves that would enclose an area, with each other or with an outline, if the gaps at their ends were closed. */
function nearlyJoined(strays: Stray[], regions: Region[], leastSize: number): Stray[] {
  const ends = strays.flatMap((stray) =>
    stray.ends.map((point) => {
      const reach = NEAR_MISS * stray.size
      const isAtWall = regions.some((region) => region.isNear(point, reach))
      return { stray, point, reach, isAtWall, partners: new Array<Stray>() }
    }),
  )
  let pairs = 0
  forMeetingPairs(
    ends.map(({ point, reach }) => boundsOf([point], reach)),
    (i, j) => {
      const a = ends[i]
      const b = ends[j]
      if (
        a.stray !== b.stray &&
        !(a.isAtWall && b.isAtWall) &&
        distance(a.point, b.point) <= Math.min(a.reach, b.reach)
      ) {
        a.partners.push(b.stray)
        b.partners.push(a.stray)
      }
      return ++pairs > LIMITS.coincidentPairs
    },
  )

  const joined = new Set(strays)
  for (let before = Infinity; joined.size < before;) {
    before = joined.size
    for (const { stray, isAtWall, partners } of ends) {
      if (!isAtWall && !partners.some((partner) => joined.has(partner))) joined.delete(stray)
    }
  }
  return strays.filter((stray, i) => {
    const wallEnds = [ends[2 * i], ends[2 * i + 1]].filter(({ isAtWall }) => isAtWall).length
    // A straight line from wall to wall is a centre line or a section line.
    return joined.has(stray) && (wallEnds === 2 ? !stray.isStraight : wallEnds === 1 || stray.size > leastSize)
  })
}

function endsOf(chain: Chain): LooseEnd[] {
  const first = chain[0]
  const last = chain[chain.length - 1]
  return [
    { point: endOf(last), source: last.source },
    { point: startOf(first), source: first.source },
  ]
}

/** From an end of the largest open chain to the nearest other end: most likely where the drawing should have met. */
function narrowestGap(open: Chain[], coordinates: FileCoordinates): InputError {
  const sizes = open.map((chain) => extentOf(segmentsOf(chain)))
  const largest = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0)
  const ends = open.map(endsOf)
  const pairs = ends[largest].flatMap((a) =>
    ends.flat().flatMap((b) => (a === b ? [] : [{ a, b, gap: distance(a.point, b.point) }])),
  )
  const { a, b } = pairs.reduce((best, pair) => (pair.gap < best.gap ? pair : best))
  return gapError(a, b, sizes[largest], coordinates)
}
