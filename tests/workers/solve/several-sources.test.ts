import { expect, it } from 'vitest'
import { complex, expi, minus, modulus, plus, scaled, times, type Complex } from '@workers/math/complex'
import { circle, farFieldAt, LINED, scene, solve } from '../../support/scenes'

const ANGLES = [0, 50, 170, 290]

it.each([
  ['plane', 'finite-difference'],
  ['plane', 'boundary-integral'],
  ['plane', 'multipole'],
  ['axisymmetric', 'finite-difference'],
  ['axisymmetric', 'multipole'],
] as const)('scatters several sources as the sum of each, in a %s scene by %s', async (geometry, method) => {
  async function pattern(source, by: string): Promise<Complex[]> {
    const given = scene([{ shape: circle(0.5), surface: LINED }], { k: 3, source, method: by, tolerance: 1e-6 })
    const solution = await solve({ ...given, geometry })
    return ANGLES.map((angle) => complex(...(farFieldAt(solution, angle) as [number, number])))
  }
  const points = [{ position: [-2, 0] }, { position: [1.5, 0], amplitude: 2, phase: 60 }]
  const left = await pattern({ type: 'point', position: points[0].position }, 'multipole')
  const right = await pattern({ type: 'point', position: points[1].position }, 'multipole')
  const both = await pattern({ type: 'points', points }, method)
  both.forEach((found, i) => {
    const sum = plus(left[i], times(scaled(expi(Math.PI / 3), 2), right[i]))
    expect(modulus(minus(found, sum))).toBeLessThan(1e-6)
  })
})
