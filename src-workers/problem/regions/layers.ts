import type { Bounds } from '@shared/geometry/bounds'
import { closeOutline, type Outline } from '@shared/geometry/outline'
import { line, moved, rescaled } from '@shared/geometry/piece'
import { placedOutline } from '@shared/geometry/shapes'
import { add, vec, type Vec } from '@shared/geometry/vec'
import type { Part } from '@shared/model/parts'
import { intoFrame, type BodyFrame } from '@workers/scatterer/frame'

export interface Bodies {
  bodies: { parts: Part[] }[]
}

/** Where a part is in a problem. Part 0 is the obstacle's own shape. */
export interface PartIndex {
  obstacle: number
  part: number
  /** How far along x this copy of it is moved, in a periodic row. */
  shift: number
}

/** One part's outline, to be painted over those before it. */
export interface Layer extends PartIndex {
  outline: Outline
}

export const partOf = ({ bodies }: Bodies, { obstacle, part }: PartIndex): Part => bodies[obstacle].parts[part]

/** In scene coordinates. Obstacles that cut the surroundings come first, so that others can stand in them. */
export function layersOf({ bodies }: Bodies): Layer[] {
  const byBody = bodies.map(({ parts }, obstacle) =>
    parts.map((shape, part) => ({ obstacle, part, shift: 0, outline: placedOutline(shape) })),
  )
  const isCut = (_: Layer[], obstacle: number): boolean => bodies[obstacle].parts[0].isCut
  return [...byBody.filter(isCut), ...byBody.filter((layers, i) => !isCut(layers, i))].flat()
}

/** A layer, moved by its shift, in the coordinates of a frame. */
export function framedLayer(layer: Layer, frame: BodyFrame): Layer {
  const { outline } = layer
  const own = { ...frame, centre: add(frame.centre, vec(-layer.shift, 0)) }
  const place = (point: Vec): Vec => intoFrame(own, point)
  const pieces = new Map(
    outline.pieces.map((piece) => {
      const unturned = rescaled(piece, own.centre, frame.length)
      return [piece, frame.angle === 0 ? unturned : moved(unturned, -frame.angle, vec(0, 0))]
    }),
  )
  const chords = outline.chords.map((chord) => ({
    ...chord,
    piece: pieces.get(chord.piece) ?? chord.piece,
    start: place(chord.start),
    end: place(chord.end),
    sag: chord.sag / frame.length,
  }))
  return { ...layer, outline: { ...outline, pieces: [...pieces.values()], chords, size: outline.size / frame.length } }
}

/** The sides of a box in the order of its outline's pieces, by their outward normals. */
export const BOX_NORMALS: readonly Vec[] = [vec(0, -1), vec(1, 0), vec(0, 1), vec(-1, 0)]

export const cornersOf = ({ left, right, bottom, top }: Bounds): Vec[] => [
  vec(left, bottom),
  vec(right, bottom),
  vec(right, top),
  vec(left, top),
]

export function boxOutline(box: Bounds): Outline {
  const corners = cornersOf(box)
  return closeOutline(corners.map((corner, i) => line(corner, corners[(i + 1) % 4])))
}
