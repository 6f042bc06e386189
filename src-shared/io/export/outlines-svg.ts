import type { Scene } from '@shared/document/schema'
import { scaling } from '@shared/geometry/affine'
import { boundsOf, cornersOf, diagonalOf, padded } from '@shared/geometry/bounds'
import { chordBounds, gentleChords } from '@shared/geometry/chord'
import { mapSegment, pieceOf } from '@shared/geometry/segment'
import type { Vec } from '@shared/geometry/vec'
import { tidy } from '@shared/io/import/candidate'
import { commandsFor } from '@shared/io/import/strokes/loop-shape'
import { outlineLoops } from './outline-loops'

/** As shares of the drawing's size. */
const MARGIN = 0.02
const LINE_WIDTH = 0.002

/** A page whose unit is the millimetre, with one closed path for each outline. Throws InputError. */
export function outlinesSvg(scene: Scene): string {
  // A page's y points down.
  const loops = outlineLoops(scene).map(({ segments }) =>
    segments.map((segment) => mapSegment(scaling(1, -1), segment)),
  )
  const chords = loops.flat().map(pieceOf).flatMap(gentleChords)
  const tight = boundsOf(chords.flatMap((chord) => cornersOf(chordBounds(chord))))
  const size = diagonalOf(tight)
  const { left, right, bottom, top } = padded(tight, MARGIN * size)
  const width = tidy(right - left)
  const height = tidy(top - bottom)
  const write = ({ x, y }: Vec): string => `${tidy(x)} ${tidy(y)}`
  const paths = loops.map(
    (loop) => `M ${write(loop[0].from)} ${loop.flatMap((segment) => commandsFor(segment, write)).join(' ')} Z`,
  )
  const page = `width="${width}mm" height="${height}mm" viewBox="${tidy(left)} ${tidy(bottom)} ${width} ${height}"`
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" ${page} data-farfield-origin="0 0">`,
    `  <g fill="none" stroke="black" stroke-width="${(LINE_WIDTH * size).toPrecision(2)}">`,
    ...paths.map((d) => `    <path d="${d}"/>`),
    '  </g>',
    '</svg>\n',
  ].join('\n')
}
