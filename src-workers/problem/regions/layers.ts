import { moved, rescaled } from '@shared/geometry/piece'
import { add, vec, type Vec } from '@shared/geometry/vec'
import type { Layer } from '@shared/model/painting/layers'
import { intoFrame, type BodyFrame } from '@workers/scatterer/frame'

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
