import {
  complexVector,
  entry,
  expi,
  over,
  plus,
  scaled,
  squareRoot,
  times,
  type ComplexVector,
} from '@workers/math/complex'
import { groundReflection } from '@workers/waves/bare-field'
import type { ContourWave, Exterior } from '@workers/waves/exterior'
import { planePattern } from './plane-pattern'
import { revolvedPattern } from './revolved-pattern'

export type Pattern = (angles: Float64Array) => ComplexVector

/** Rounding may put a direction along the ground this far beneath it. */
const GRAZING = 1e-12

/**
 * Gives F at angles in radians in the xy plane, with its phase at the origin; 0 in directions beneath the ground. It is Green's
 * formula with the bare field of the plane wave that arrives from each direction. That field meets the ground's condition,
 * so the ground adds no integral. An axisymmetric wave gives its own order's share.
 */
export function contourFarField(exterior: Exterior, wave: ContourWave): Pattern {
  const { wavenumber: k, symmetry } = exterior
  // A body of revolution needs only the upper half.
  const free: Pattern =
    symmetry === 'plane' ? planePattern(k, wave) : (angles) => revolvedPattern(k, wave, angles.map(Math.abs))
  return (angles) => farFieldFrom(free, exterior, wave.azimuth, angles)
}

function farFieldFrom(free: Pattern, exterior: Exterior, azimuth: number, angles: Float64Array): ComplexVector {
  const { wavenumber: k, ground } = exterior
  const isPlane = exterior.symmetry === 'plane'
  const count = angles.length
  const mirrored = ground ? angles.map((angle) => (isPlane ? -angle : Math.PI - angle)) : []
  const directions = Float64Array.from([...angles, ...mirrored])
  // Both symmetries take their angles in (−π, π].
  const signed = directions.map((angle) => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI)))
  const pattern = free(signed)
  // The Green's functions are (i/4) H₀ and exp(ikr)/4πr; round a ring, cos mφ gives 2π (−i)ᵐ J_m.
  const factor = isPlane
    ? over(expi(Math.PI / 4), squareRoot(scaled(k, 8 * Math.PI)))
    : scaled(expi((-(azimuth % 4) * Math.PI) / 2), 1 / 2)

  const field = complexVector(count)
  for (let i = 0; i < count; i++) {
    const rise = isPlane ? Math.sin(angles[i]) : Math.cos(angles[i])
    if (ground && rise < -GRAZING) continue
    const reflection = groundReflection(exterior, scaled(k, Math.max(0, rise)))
    const sum = ground ? plus(entry(pattern, i), times(reflection, entry(pattern, count + i))) : entry(pattern, i)
    ;({ re: field.re[i], im: field.im[i] } = scaled(times(factor, sum), signed[i] < 0 ? (-1) ** azimuth : 1))
  }
  return field
}
