import type { Chord } from '@shared/geometry/chord'
import { nearestParameter } from '@shared/geometry/chord-tree'
import type { Outline } from '@shared/geometry/outline'
import { directionAt } from '@shared/geometry/piece'
import { orientation, segmentGap } from '@shared/geometry/polygon'
import { rootBetween } from '@shared/geometry/root'
import { cross, distance, subtract } from '@shared/geometry/vec'

/** Relative to the smaller of two outlines: closer than this, they meet. Drawings often have only seven digits. */
export const SNAP = 1e-7

/** The second term is the round-off in the larger outline's points. */
export const snapBetween = (a: Outline, b: Outline): number =>
  Math.max(SNAP * Math.min(a.size, b.size), 1e-14 * Math.max(a.size, b.size))

/** Of several contacts in one stretch where two curves agree, the kind that comes first here becomes the vertex. */
export const CONTACT_KINDS = ['tangent', 'crossing', 'near'] as const

/** A place where two curves are within the snapping distance, as a parameter of each one's piece. */
export interface Contact {
  kind: (typeof CONTACT_KINDS)[number]
  first: number
  second: number
}

/** How one curve stands to another at one of its points. */
interface Station {
  t: number
  foot: number
  gap: number
  /** The distance to the left of the other curve, or of its tangent beyond an end. */
  offset: number
  /** The derivative of the offset along the curve. */
  slope: number
}

/** A gentle chord turns so little that the offset has at most one extreme in each of this many steps. */
const STEPS = 4
const PARALLEL = 1e-12

/** Where the curves behind two chords cross or touch. A contact may be given more than once. */
export function contactsOf(a: Chord, b: Chord, snap: number): Contact[] {
  if (a.piece.steps === 0 && b.piece.steps === 0) return straightCrossing(a, b, snap)
  if (segmentGap(a.start, a.end, b.start, b.end).gap > a.sag + b.sag + snap) return []
  if (distance(a.start, a.end) <= distance(b.start, b.end)) return contactsAlong(a, b, snap)
  return contactsAlong(b, a, snap).map(({ kind, first, second }) => ({ kind, first: second, second: first }))
}

/** Lines that meet in any other way do so at an end of one, which is a vertex already. */
function straightCrossing(a: Chord, b: Chord, snap: number): Contact[] {
  const crossingOn = ({ from, to, start, end }: Chord, other: Chord): number => {
    const before = orientation(other.start, other.end, start)
    const after = orientation(other.start, other.end, end)
    const isAlong = Math.max(Math.abs(before), Math.abs(after)) <= snap * distance(other.start, other.end)
    return isAlong || before < 0 === after < 0 ? NaN : from + ((to - from) * before) / (before - after)
  }
  const first = crossingOn(a, b)
  const second = crossingOn(b, a)
  return Number.isNaN(first + second) ? [] : [{ kind: 'crossing', first, second }]
}

function stationAt({ piece }: Chord, other: Chord, t: number): Station {
  const point = piece.at(t)
  const foot = nearestParameter(other, point)
  const nearest = other.piece.at(foot)
  const along = directionAt(other.piece, foot)
  const offset = cross(along, subtract(point, nearest))
  return { t, foot, gap: distance(point, nearest), offset, slope: cross(along, directionAt(piece, t)) }
}

const samplesAlong = (chord: Chord, other: Chord): Station[] =>
  Array.from({ length: STEPS + 1 }, (_, i) =>
    stationAt(chord, other, chord.from + ((chord.to - chord.from) * i) / STEPS),
  )

function zerosAmong(chord: Chord, other: Chord, stations: Station[], key: 'offset' | 'slope'): Station[] {
  const valueAt = (t: number): number => stationAt(chord, other, t)[key]
  return stations.slice(1).flatMap((after, i) => {
    const before = stations[i]
    if (!(before[key] * after[key] < 0)) return []
    return stationAt(chord, other, rootBetween(valueAt, before.t, after.t, before[key], after[key]))
  })
}

const isParallel = ({ slope }: Station): boolean => Math.abs(slope) < PARALLEL

/** Whether the curves stay within `snap` for as far as both go. */
function areTogether(samples: Station[], other: Chord, snap: number): boolean {
  const apart = samples.filter(({ gap }) => gap > snap)
  return apart.length < STEPS && apart.every(({ foot }) => foot === other.from || foot === other.to)
}

function contactsAlong(chord: Chord, other: Chord, snap: number): Contact[] {
  const contacts = (kind: Contact['kind'], stations: Station[]): Contact[] =>
    stations.filter(({ gap }) => gap <= snap).map(({ t, foot }) => ({ kind, first: t, second: foot }))
  const samples = samplesAlong(chord, other)
  const near = contacts('near', samples)
  if (areTogether(samples, other, snap)) return [near[near.length >> 1]]
  const extremes = zerosAmong(chord, other, samples, 'slope')
  const stations = [...samples, ...extremes].sort((a, b) => a.t - b.t)
  const crossings = zerosAmong(chord, other, stations, 'offset')
  return [
    ...contacts('tangent', [...extremes, ...samples.filter(isParallel)]),
    ...contacts('crossing', [...crossings, ...samples.filter(({ gap }) => gap < 1e-7 * snap)]),
    ...near,
  ]
}

/** Where the curves behind two chords are parallel, and from `least` to `most` apart. */
export function narrowsOf(a: Chord, b: Chord, least: number, most: number): Pick<Contact, 'first' | 'second'>[] {
  if (segmentGap(a.start, a.end, b.start, b.end).gap > a.sag + b.sag + most) return []
  if (distance(a.start, a.end) > distance(b.start, b.end))
    return narrowsOf(b, a, least, most).map(({ first, second }) => ({ first: second, second: first }))
  const samples = samplesAlong(a, b)
  if (areTogether(samples, b, least)) return []
  return [...zerosAmong(a, b, samples, 'slope'), ...samples.filter(isParallel)]
    .filter(({ gap, offset }) => gap <= most && Math.abs(offset) > Math.max(least, 0.99 * gap))
    .map(({ t, foot }) => ({ first: t, second: foot }))
}
