import type { Scene } from '@shared/document/schema'
import { gentleChords, refineChords } from '@shared/geometry/chord'
import { COINCIDENT } from '@shared/geometry/outline'
import { profileOf } from '@shared/geometry/profile'
import { placedOutline, type PlacedShape } from '@shared/geometry/shapes'
import { vec, type Vec } from '@shared/geometry/vec'
import { placedPart } from '@shared/model/parts'
import { isRing } from '@shared/model/revolved'

/** Around the axis. The facets then lie within 0.015 % of the radius. */
const SEGMENTS = 180
/** How closely the profile is followed, as a share of its size. */
const FLATNESS = 1e-4
const MILLIMETRES = 1000
const HEADER = 'Farfield: a body of revolution about x, in millimetres'
const HEADER_BYTES = 80
const FACET_BYTES = 50

type Point = [number, number, number]

export const stlAbsence = ({ obstacles }: Scene): string | null =>
  obstacles.some(({ parts = [], cut }) => parts.some((part) => part.cut || cut))
    ? 'A shape cut out of another cannot be written. Draw the body as one outline.'
    : null

/** The stretches of a section above the axis, each with the body on its left. */
function stretchesOf(shape: PlacedShape): Vec[][] {
  const outline = placedOutline(shape)
  const pieces = isRing(shape) ? outline.pieces : profileOf(outline)
  const chords = refineChords(pieces.flatMap(gentleChords), ({ sag }) => !(sag > FLATNESS * outline.size))
  const points = chords.map(({ start }) => start)
  // The pieces share their ends, so that the surface has no cracks.
  points.push(isRing(shape) ? points[0] : chords[chords.length - 1].end)
  const snapped = points.map(({ x, y }) => vec(x, y > 2 * COINCIDENT * outline.size ? y : 0))
  return chords.map((_, i) => [snapped[i], snapped[i + 1]])
}

function facetsOf([from, to]: Vec[]): Point[][] {
  function turned({ x, y }: Vec, step: number): Point {
    const angle = (2 * Math.PI * (step % SEGMENTS)) / SEGMENTS
    return [MILLIMETRES * x, MILLIMETRES * y * Math.cos(angle) + 0, MILLIMETRES * y * Math.sin(angle) + 0]
  }
  return Array.from({ length: SEGMENTS }, (_, step) => [
    ...(from.y > 0 ? [[turned(from, step), turned(to, step), turned(from, step + 1)]] : []),
    ...(to.y > 0 ? [[turned(to, step), turned(to, step + 1), turned(from, step + 1)]] : []),
  ]).flat()
}

function normalOf([a, b, c]: Point[]): number[] {
  const [u, v] = [b, c].map((corner) => corner.map((value, i) => value - a[i]))
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]
  const length = Math.hypot(...normal) || 1
  return normal.map((value) => value / length)
}

/** Binary STL, with a closed surface for each obstacle and each part. Those that overlap are left for the reader to unite. */
export function revolvedStl({ obstacles }: Scene): Uint8Array {
  const shapes = obstacles.flatMap((obstacle) => [
    obstacle,
    ...(obstacle.parts ?? []).map((part) => placedPart(obstacle, part)),
  ])
  const facets = shapes.flatMap(stretchesOf).flatMap(facetsOf)
  const bytes = new Uint8Array(HEADER_BYTES + 4 + FACET_BYTES * facets.length)
  bytes.set(new TextEncoder().encode(HEADER))
  const view = new DataView(bytes.buffer)
  view.setUint32(HEADER_BYTES, facets.length, true)
  facets.forEach((corners, i) => {
    const start = HEADER_BYTES + 4 + FACET_BYTES * i
    for (const [j, value] of [normalOf(corners), ...corners].flat().entries())
      view.setFloat32(start + 4 * j, value, true)
  })
  return bytes
}
