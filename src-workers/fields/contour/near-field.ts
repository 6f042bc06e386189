import { accumulate, complexVector, modulus, type ComplexVector } from '@workers/math/complex'
import type { ContourWave, Exterior } from '@workers/waves/exterior'
import type { Kernel } from '@workers/waves/green/free-space'
import { decayFor, finiteAdmittance, halfSpaceGreen, surfaceWaveOf } from '@workers/waves/green/half-space'
import type { Sampler } from '@workers/waves/outgoing'
import { interpolateInCells, type PointsField } from './cells'
import { contourReader } from './on-contour'
import { directSum, groupedSum } from './panel-sum'
import { ringPanels } from './ring-panels'
import { sidePanels } from './side-panels'
import { reconciled, sidesOf, type Panel, type Side } from './sides'
import { tileChart } from './tile-chart'

/** With fewer points than this, or a finer accuracy, interpolation saves nothing. */
const FEWEST_INTERPOLATED = 100
const FINEST_INTERPOLATED = 1e-9
/** The errors of a surface's many panels largely cancel: without this, maps were 3 to 20 times more accurate than asked. */
const REVOLVED_SLACK = 3
/** A tile is interpolated if it holds this many points for each node. */
const TILE_GAIN = 1.2

/**
 * The sum of the waves at points of the xy plane on or outside the contour, by Green's formula with the half space's Green's
 * function. The waves share their nodes. `accuracy` is relative to the wave's size nearby; 0 is as exact as the data allow.
 */
export function contourNearField(
  exterior: Exterior,
  waves: ContourWave[],
  x: Float64Array,
  y: Float64Array,
  accuracy: number,
): ComplexVector {
  if (waves.length === 0 || waves[0].x.length === 0 || x.length === 0) return complexVector(x.length)
  const isPlane = exterior.symmetry === 'plane'
  const decay = decayFor(isPlane ? accuracy : REVOLVED_SLACK * accuracy)
  const sides = sidesOf(waves[0])
  const data = waves.map((wave) => reconciled(wave, sides))
  const k = modulus(exterior.wavenumber)
  const panels = isPlane
    ? data.flatMap((wave) => sidePanels(wave, sides, k, decay, false))
    : ringPanels(data, sides, k, decay)
  const isInterpolated = accuracy >= FINEST_INTERPOLATED && x.length >= FEWEST_INTERPOLATED
  const outside = halfSpaceSum(exterior, panels, accuracy, isInterpolated ? decay : null)
  const field: PointsField = (atX, atY) => readWhereOnContour(exterior, data, sides, atX, atY, outside(atX, atY))
  return isInterpolated
    ? interpolateInCells(tileChart(exterior, sides, decay, x, y), TILE_GAIN, field, x, y)
    : field(x, y)
}

/** Writes u, ∂u/∂x and ∂u/∂y of a plane scene's wave, on or outside its contour. */
export function contourSampler(exterior: Exterior, wave: ContourWave): Sampler {
  const sides = sidesOf(wave)
  const data = reconciled(wave, sides)
  const panels = sidePanels(data, sides, modulus(exterior.wavenumber), decayFor(0), true)
  const { direct, reflected, sign } = halfSpaceGreen(exterior, 0, true)
  const read = contourReader(data, sides)
  const image = new Float64Array(6)
  return (x, y, out) => {
    if (read(x, y, out)) return
    out.fill(0, 0, 6)
    for (const panel of panels) panel.addField(direct, x, y, out)
    if (!reflected) return
    image.fill(0)
    for (const panel of panels) panel.addField(reflected, x, -y, image)
    for (let i = 0; i < 6; i++) out[i] += (i < 4 ? sign : -sign) * image[i]
  }
}

/** The direct field at the points, and the reflected one at their mirror images. A `decay` allows interpolation. */
function halfSpaceSum(exterior: Exterior, panels: Panel[], accuracy: number, decay: number | null): PointsField {
  const { direct, reflected, sign } = halfSpaceGreen(exterior, accuracy)
  const isPlane = exterior.symmetry === 'plane'
  const beta = finiteAdmittance(exterior)
  const sumWith = (kernel: Kernel): PointsField =>
    decay !== null
      ? groupedSum(panels, kernel, {
          wavenumber: exterior.wavenumber,
          normalAxis: isPlane ? 1 : 0,
          impedance: beta && kernel === reflected ? { beta, surfaceWave: surfaceWaveOf(exterior) } : null,
          decay,
        })
      : directSum(panels, kernel)
  const own = sumWith(direct)
  if (!reflected) return own
  const mirrored = sumWith(reflected)
  const negated = (values: Float64Array): Float64Array => values.map((value) => -value)
  return (x, y) => accumulate(own(x, y), isPlane ? mirrored(x, negated(y)) : mirrored(negated(x), y), sign)
}

/** Replaces the field at those points that lie on the contour. */
function readWhereOnContour(
  { symmetry }: Exterior,
  waves: ContourWave[],
  sides: Side[],
  x: Float64Array,
  y: Float64Array,
  field: ComplexVector,
): ComplexVector {
  const readers = waves.map((wave) => contourReader(wave, sides))
  const sample = new Float64Array(6)
  for (let i = 0; i < x.length; i++) {
    const isBelowAxis = symmetry !== 'plane' && y[i] < 0
    for (let m = 0; m < waves.length && readers[m](x[i], isBelowAxis ? -y[i] : y[i], sample); m++) {
      const parity = isBelowAxis ? (-1) ** waves[m].azimuth : 1
      field.re[i] = (m === 0 ? 0 : field.re[i]) + parity * sample[0]
      field.im[i] = (m === 0 ? 0 : field.im[i]) + parity * sample[1]
    }
  }
  return field
}
