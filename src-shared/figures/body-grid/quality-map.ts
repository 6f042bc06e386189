import { rgb } from 'd3-color'
import { interpolateYlOrRd } from 'd3-scale-chromatic'
import type { ProjectedGrid } from './projection'
import type { QualityScale } from './quality-scale'

/** The colour of a severity, under dark lines. It darkens steadily, so the worst cells stand out in greyscale too. */
export const severityColour = (severity: number): string => interpolateYlOrRd(0.85 * severity)

const SHADES = 256

/** Each cell's colour, as the four bytes of a pixel. A cell that has no value is transparent. */
export function cellColours(values: Float32Array, scale: QualityScale, colourOf = severityColour): Uint32Array {
  const bytes = new Uint8ClampedArray(4 * SHADES)
  for (let shade = 0; shade < SHADES; shade++) {
    const { r, g, b } = rgb(colourOf(shade / (SHADES - 1)))
    bytes.set([r, g, b, 255], 4 * shade)
  }
  const shades = new Uint32Array(bytes.buffer)
  const colours = new Uint32Array(values.length)
  for (let cell = 0; cell < values.length; cell++) {
    if (!Number.isNaN(values[cell])) colours[cell] = shades[Math.round((SHADES - 1) * scale.severityOf(values[cell]))]
  }
  return colours
}

/**
 * RGBA pixels, each of the colour of the cell at its centre. A measure of the wall would be too thin to see, so with
 * `wallBand` each wall cell is drawn out along its column to at least so many pixels.
 */
export function mapPixels(
  projected: ProjectedGrid,
  colours: Uint32Array,
  wallBand = 0,
): Uint8ClampedArray<ArrayBuffer> {
  const { grid, width, height, u, v, beyond } = projected
  const { columns, rows, wake, around } = grid
  const pixels = new Uint32Array(width * height)
  const cornerU = new Float64Array(4)
  const cornerV = new Float64Array(4)

  function fillQuadrilateral(colour: number): void {
    const end = Math.min(height, Math.max(cornerV[0], cornerV[1], cornerV[2], cornerV[3]))
    const first = Math.max(0, Math.ceil(Math.min(cornerV[0], cornerV[1], cornerV[2], cornerV[3]) - 0.5))
    for (let row = first; row + 0.5 < end; row++) {
      const level = row + 0.5
      let from = Infinity
      let to = -Infinity
      for (let a = 0, b = 3; a < 4; b = a++) {
        if (cornerV[a] <= level === cornerV[b] <= level) continue
        const crossing = cornerU[a] + ((level - cornerV[a]) / (cornerV[b] - cornerV[a])) * (cornerU[b] - cornerU[a])
        if (crossing < from) from = crossing
        if (crossing > to) to = crossing
      }
      // The margin leaves no pixel between two cells to rounding.
      const stop = Math.min(width, to - 0.499)
      for (let column = Math.max(0, Math.ceil(from - 0.5)); column < stop; column++)
        pixels[row * width + column] = colour
    }
  }

  function setCorner(corner: number, node: number): void {
    cornerU[corner] = u[node]
    cornerV[corner] = v[node]
  }

  /** At the outer edge of the band, on the column that starts at a node of the wall. */
  function setBandCorner(corner: number, foot: number): void {
    let node = foot + columns
    const reachOf = (other: number): number => Math.hypot(u[other] - u[foot], v[other] - v[foot])
    if (reachOf(node) >= wallBand) return setCorner(corner, node)
    while (node + columns < u.length && reachOf(node) < wallBand) node += columns
    const share = Math.min(1, wallBand / reachOf(node))
    cornerU[corner] = u[foot] + share * (u[node] - u[foot])
    cornerV[corner] = v[foot] + share * (v[node] - v[foot])
  }

  /** Whether a cell lies between two neighbouring pixels' centres along an axis, as most of a boundary layer does. */
  function missesCentres(axis: Float64Array, node: number): boolean {
    const gap = Math.floor(axis[node] + 0.5)
    return (
      Math.floor(axis[node + 1] + 0.5) === gap &&
      Math.floor(axis[node + columns] + 0.5) === gap &&
      Math.floor(axis[node + columns + 1] + 0.5) === gap
    )
  }

  for (let cell = wake; wallBand > 0 && cell < wake + around; cell++) {
    setCorner(0, cell)
    setCorner(1, cell + 1)
    setBandCorner(2, cell + 1)
    setBandCorner(3, cell)
    fillQuadrilateral(colours[cell])
  }
  for (let j = 0; wallBand === 0 && j < rows - 1; j++) {
    for (let node = j * columns; node < (j + 1) * columns - 1; node++) {
      if (beyond[node] & beyond[node + 1] & beyond[node + columns] & beyond[node + columns + 1]) continue
      if (missesCentres(v, node) || missesCentres(u, node)) continue
      setCorner(0, node)
      setCorner(1, node + 1)
      setCorner(2, node + columns + 1)
      setCorner(3, node + columns)
      fillQuadrilateral(colours[node - j])
    }
  }
  return new Uint8ClampedArray(pixels.buffer)
}
