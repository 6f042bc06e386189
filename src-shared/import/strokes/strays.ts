import { gentleChords } from '@shared/geometry/chord'
import type { Outline } from '@shared/geometry/outline'
import { distance, type Vec } from '@shared/geometry/vec'
import { inputError, type InputError } from '@shared/input-error'
import { scaling } from '@shared/geometry/affine'
import type { Terms } from '@shared/import/candidate'
import { counted, someOf } from '@shared/import/phrases'
import { Region } from '@shared/import/region'
import { endOf, segmentsOf, startOf, type Chain, type Chains } from './chain'
import { extentOf, mapSegment, pieceOf } from '@shared/geometry/segment'
import { simplified } from './simplify'
import { WELD } from './weld'

export interface LooseEnd {
  point: Vec
  source: string
}

export function gapError(a: LooseEnd, b: LooseEnd, size: number, { namePlace }: Terms): InputError {
  const brief = (length: number): number => Number(length.toPrecision(3))
  return inputError(
    `the outline is open: there is a gap of ${brief(distance(a.point, b.point))} between ${namePlace(a.point)}, ` +
      `on ${a.source}, and ${namePlace(b.point)}, on ${b.source}; only gaps up to ${brief(WELD * size)} are closed`,
  )
}

/**
 * An open curve inside an outline, or a lone straight line across one, is a marking. Any other may be an obstacle that
 * failed to close, and is refused. Returns the warnings.
 */
export function dismissStrays(
  { strays, branches }: Omit<Chains, 'loops'>,
  outlines: Outline[],
  terms: Terms,
): string[] {
  const regions = outlines.map((outline) => new Region(outline))
  const isMarking = (chain: Chain): boolean => {
    const segments = segmentsOf(chain).map((segment) => simplified(mapSegment(scaling(terms.metres), segment)))
    const chords = segments.map(pieceOf).flatMap(gentleChords)
    const isLoneLine = segments.length === 1 && segments[0].kind === 'line'
    return regions.some((region) => region.encloses(chords) || (isLoneLine && region.contactWith(chords)))
  }
  const branch = branches.find((chain) => !isMarking(chain))?.[0]
  if (branch) {
    throw inputError(
      `the outline branches: three or more curves meet at ${terms.namePlace(startOf(branch))}, among them ${branch.source}`,
    )
  }
  const open = strays.filter((chain) => !isMarking(chain))
  if (open.length > 0) throw narrowestGap(open, terms)
  const sources = [...strays, ...branches].map(([{ source }]) => source)
  if (sources.length === 0) return []
  return [`Dropped ${counted(sources.length, 'open curve')} inside or across an outline: ${someOf(sources)}.`]
}

function endsOf(chain: Chain): LooseEnd[] {
  const [first, last] = [chain[0], chain[chain.length - 1]]
  return [
    { point: endOf(last), source: last.source },
    { point: startOf(first), source: first.source },
  ]
}

/** From an end of the largest open chain to the nearest other end: most likely where the drawing should have met. */
function narrowestGap(open: Chain[], terms: Terms): InputError {
  const sizes = open.map((chain) => extentOf(segmentsOf(chain)))
  const largest = sizes.reduce((best, size, i) => (size > sizes[best] ? i : best), 0)
  const ends = open.map(endsOf)
  const pairs = ends[largest].flatMap((a) =>
    ends.flat().flatMap((b) => (a === b ? [] : [{ a, b, gap: distance(a.point, b.point) }])),
  )
  const { a, b } = pairs.reduce((best, pair) => (pair.gap < best.gap ? pair : best))
  return gapError(a, b, sizes[largest], terms)
}
