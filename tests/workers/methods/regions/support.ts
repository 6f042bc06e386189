import { farFieldDifference } from '@shared/results/result'
import { expect } from 'vitest'
import { polygon, solve } from '../../../support/scenes'

export const rectangle = (left, bottom, right, top) => polygon(left, bottom, right, bottom, right, top, left, top)
export const fluid = (densityRatio, speedRatio, loss = 0) => ({ type: 'penetrable', densityRatio, speedRatio, loss })
export const air = (frequency) => ({ frequency, soundSpeed: 343 })
export const plane = (direction) => ({ type: 'plane', direction })
export const point = (...position) => ({ type: 'point', position })
export const ground = (surface) => ({ type: 'ground', surface })

export const STEEL = { type: 'elastic', densityRatio: 7.6, speedRatio: 4, shearSpeedRatio: 2.2 }
export const GRASS = { type: 'lining', flowResistivity: 200_000 }

/** By finite differences, which must say that they met the tolerance. */
export async function solved({ tolerance = 1e-4, solver = {}, ...scene }, by?) {
  const result = await solve({ format: 1, ...scene, solver: { method: 'finite-difference', tolerance, ...solver } }, by)
  expect(result.converged, result.warnings.join(' ')).toBe(true)
  return result
}

/** Holds a result to its own estimate, against another method. */
export async function checkedAgainst(method, scene) {
  const result = await solved(scene)
  const { tolerance = 1e-4, ...rest } = scene
  const reference = await solve({ format: 1, ...rest, solver: { method, tolerance: tolerance / 100 } })
  expect(farFieldDifference(result.farField, reference.farField)).toBeLessThan(
    result.errorEstimate + reference.errorEstimate,
  )
  return { result, reference }
}

/** The optical theorem: the power taken from a plane wave, from the far field along it. */
export function extinctionOf({ monostatic, wavenumber, geometry }) {
  const [re, im] = monostatic.forward
  return geometry ? (4 * Math.PI * im) / wavenumber : 2 * Math.sqrt(Math.PI / wavenumber) * (im - re)
}
