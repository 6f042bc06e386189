import { boundsOf, centreOf } from '@shared/geometry/bounds'
import { distance } from '@shared/geometry/vec'
import { complexVector } from '@workers/math/complex'
import { outgoingSampler, type OutgoingWave } from './outgoing'

/** The circle's radius over the cluster's. Beyond the order kR its modes fall at least by this ratio each. */
const CLEARANCE = 1.15
/** One wave's series costs a point about as much as this many modes, as measured on a lens of 37 rods. */
const MODES_PER_WAVE = 6
/** Finding a mode costs two points, so there must be many more than that. */
const POINTS_PER_MODE = 20

/**
 * The sum of a cluster's waves as one wave, which holds outside a circle round them all, to `accuracy` of its size on
 * that circle. Null unless so many points are read sooner by it than wave by wave.
 */
export function gatheredWave(waves: OutgoingWave[], accuracy: number, points: number): OutgoingWave | null {
  const [{ wavenumber }] = waves
  const centre = centreOf(boundsOf(waves.map((wave) => wave.centre)))
  const radius =
    CLEARANCE * waves.reduce((most, wave) => Math.max(most, distance(wave.centre, centre) + wave.radius), 0)
  const highestMode = Math.ceil(wavenumber * radius + Math.log(10 / accuracy) / Math.log(CLEARANCE))
  if (MODES_PER_WAVE * (waves.length - 3) < wavenumber * radius || !(POINTS_PER_MODE * highestMode < points))
    return null

  const count = 2 * highestMode + 1
  const cos = new Float64Array(count).map((_, j) => Math.cos((2 * Math.PI * j) / count))
  const sin = new Float64Array(count).map((_, j) => Math.sin((2 * Math.PI * j) / count))
  const onCircle = complexVector(count)
  const value = new Float64Array(2)
  for (const wave of waves) {
    const sample = outgoingSampler(wave)
    for (let j = 0; j < count; j++) {
      sample(centre.x + radius * cos[j], centre.y + radius * sin[j], value)
      onCircle.re[j] += value[0] / count
      onCircle.im[j] += value[1] / count
    }
  }
  const coefficients = complexVector(count)
  for (let m = -highestMode; m <= highestMode; m++) {
    for (let j = 0, root = 0; j < count; j++, root = (root + m + count) % count) {
      coefficients.re[highestMode + m] += onCircle.re[j] * cos[root] + onCircle.im[j] * sin[root]
      coefficients.im[highestMode + m] += onCircle.im[j] * cos[root] - onCircle.re[j] * sin[root]
    }
  }
  return { centre, radius, highestMode, wavenumber, coefficients }
}
