import { bernsteinRadius, degreeFor } from '@workers/math/chebyshev'
import { modulus } from '@workers/math/complex'
import type { Exterior } from '@workers/waves/exterior'
import { surfaceWaveOf } from '@workers/waves/green/half-space'
import { MOST_POINTS, type Cell, type Chart } from './cells'
import type { Side } from './sides'

/** A side's polynomial resolves the wave, so the wave is taken to be regular this many of its lengths behind it. */
const DEPTH = 0.4

/** The plane itself as a chart for the whole wave, which saves work where points are many to a wavelength. */
export function tileChart(exterior: Exterior, sides: Side[], decay: number, x: Float64Array, y: Float64Array): Chart {
  const k = modulus(exterior.wavenumber)
  const isPlane = exterior.symmetry === 'plane'
  const surfaceWave = surfaceWaveOf(exterior)

  function phasesOf({ u, v, halfU, halfV }: Cell): [number, number] {
    const height = isPlane ? v - halfV : u - halfU
    const hasSurfaceWave = surfaceWave && surfaceWave.beta.re * height < decay
    const wavenumber = hasSurfaceWave ? Math.max(k, modulus(surfaceWave.wavenumber), modulus(surfaceWave.beta)) : k
    return [wavenumber * halfU, wavenumber * halfV]
  }

  function pointsFor(cell: Cell): [number, number] {
    const { u, halfU, halfV } = cell
    const v = isPlane ? cell.v : Math.abs(cell.v)
    const phases = phasesOf(cell)
    const counts = (radiusU: number, radiusV: number): [number, number] => [
      degreeFor(phases[0], radiusU, decay),
      degreeFor(phases[1], radiusV, decay),
    ]
    const least = counts(Infinity, Infinity)
    if (Math.max(...least) > MOST_POINTS) return least

    let clearance = Infinity
    for (const { startX, startY, endX, endY, length } of sides) {
      const gapX = Math.abs(u - (startX + endX) / 2) - halfU - Math.abs(endX - startX) / 2
      const gapY = Math.abs(v - (startY + endY) / 2) - halfV - Math.abs(endY - startY) / 2
      // A cell that may reach inside the contour is halved across its length.
      if (gapX < 0 && gapY < 0) return halfU > halfV ? [Infinity, 1] : [1, Infinity]
      clearance = Math.min(clearance, Math.sqrt(Math.max(0, gapX) ** 2 + Math.max(0, gapY) ** 2) + DEPTH * length)
    }
    return counts(bernsteinRadius(0, clearance / halfU), bernsteinRadius(0, clearance / halfV))
  }

  return {
    u: x,
    v: y,
    pointsFor,
    placeGrid(us, vs, gridX, gridY, at) {
      us.forEach((u, i) => {
        gridX.fill(u, at + i * vs.length, at + (i + 1) * vs.length)
        gridY.set(vs, at + i * vs.length)
      })
    },
  }
}
