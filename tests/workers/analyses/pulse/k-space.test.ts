import { describe, expect, test } from 'vitest'
import { isMeasured } from '@shared/analyses/study/study'
import { quickerKSpace } from '@workers/analyses/pulse/choice'
import { posePulse } from '@workers/analyses/pulse/problem'
import { measureLayer } from '@workers/analyses/study/straight/measure'
import { layerReflection } from '@workers/methods/k-space/grid'
import { Solver } from '@workers/api'
import { stableStep, uniformMedium } from '@workers/methods/k-space/medium'
import { KSpaceStepper } from '@workers/methods/k-space/stepper'
import { reflectedErrors } from '../../../../validation/blaschak'
import { levelThrough } from '../../../../validation/de-groot-hedlin'
import { cylinderError, FAT, fittedAttenuations, layerLevels, marchedAttenuations } from '../../../../validation/tabei'
import { exactTraces, misfit, peak, send, tracesOf, worstMisfit } from './support'

const BURST = { type: 'burst', cycles: 2 }
const LOOSE = { method: 'k-space', waveform: BURST, tolerance: 0.1 }
const fluid = (densityRatio, speedRatio) => ({ type: 'penetrable', densityRatio, speedRatio })
const circle = (radius, surface, position = [0, 0]) => ({ shape: { type: 'circle', radius }, surface, position })
const rod = {
  format: 1,
  wave: { wavenumber: 2 },
  source: { type: 'plane', direction: 30 },
  obstacles: [circle(1, fluid(1.1, 0.9))],
  probes: [[1.5, 0.7]],
}
const inWater = { ...rod, wave: { frequency: 500, soundSpeed: 1500, density: 1000 } }

function march(stepper, steps) {
  for (let step = 0; step < steps; step++) {
    stepper.takeGradient()
    stepper.advanceVelocity()
    stepper.advancePressure()
  }
}

describe('a step', () => {
  const grid = { columns: 48, rows: 72, spacing: 1, left: 0, bottom: 0 }
  const periodic = { x: 0, y: 0 }

  test.each([0.1, 0.7, 5])('of %d cells is exact to round-off in a uniform fluid', (step) => {
    const stepper = new KSpaceStepper(grid, uniformMedium(grid), step, periodic)
    const waves = [
      [1, 0],
      [-7, 11],
      [23, -35],
    ].map(([m, n]) => [(2 * Math.PI * m) / 48, (2 * Math.PI * n) / 72])
    const exact = (time, axis) =>
      stepper.pressure.map((_, i) => {
        const x = (i % 48) + (axis === 0 ? 0.5 : 0)
        const y = Math.floor(i / 48) + (axis === 1 ? 0.5 : 0)
        return waves.reduce((sum, k) => {
          const size = Math.hypot(...k)
          return sum + (axis === undefined ? 1 : k[axis] / size) * Math.cos(k[0] * x + k[1] * y - size * time + 1)
        }, 0)
      })
    stepper.pressure.set(exact(0))
    stepper.partX.set(exact(0))
    stepper.velocityX.set(exact(-step / 2, 0))
    stepper.velocityY.set(exact(-step / 2, 1))
    march(stepper, 50)
    expect(misfit(stepper.pressure, exact(50 * step))).toBeLessThan(1e-12)
  })

  test.each([
    { speed: 2, viscosity: 0 },
    { speed: 1, viscosity: 0.5 },
  ])('is stable up to its limit and no further, with %o', ({ speed, viscosity }) => {
    const growthAt = (share) => {
      const plain = uniformMedium(grid)
      const medium = {
        ...plain,
        compressibility: plain.compressibility.map(() => speed ** -2),
        viscosity: new Float64Array(grid.rows).fill(viscosity),
      }
      const stepper = new KSpaceStepper(grid, medium, share * stableStep(1, speed, viscosity), periodic)
      stepper.partX[100] = 1
      march(stepper, 300)
      return peak(stepper.pressure)
    }
    expect(growthAt(0.99)).toBeLessThan(10)
    expect(growthAt(1.1)).toBeGreaterThan(1e3)
  })
})

describe('a pulse', () => {
  test('at a circle lies within its estimate of the series, and streams its frames from the first pass', async () => {
    const window = { left: 1, right: 2, bottom: 0.2, top: 1.2, columns: 1, rows: 1 }
    const result = await send(rod, { method: 'k-space', periods: 9, frames: { count: 37, window, drafts: true } })
    expect(result).toMatchObject({ method: 'k-space', converged: true })
    expect(worstMisfit(tracesOf(result), exactTraces(rod, result, undefined, 300))).toBeLessThan(result.errorEstimate)
    expect(result.frames.length).toBeGreaterThanOrEqual(2 * 37)
    const filmed = result.frames.slice(-37).map(({ scattered, incident }) => scattered[0] + incident[0])
    expect(
      misfit(
        filmed,
        result.probes[0].total.filter((_, i) => i % 10 === 0),
      ),
    ).toBeLessThan(5e-3)
  })

  test('from two sources at a graded body on a soft ground agrees with the synthesised one', async () => {
    const scene = {
      ...rod,
      surroundings: { type: 'ground', surface: { type: 'soft' } },
      source: { type: 'points', points: [{ position: [-2, 1] }, { position: [-1.5, 2], amplitude: 0.5, phase: 180 }] },
      obstacles: [circle(0.8, fluid(1, '0.9 + 0.1*x'), [0, 0.5])],
    }
    const marched = await send(scene, LOOSE)
    const summed = await send(scene, { ...LOOSE, method: 'synthesis', tolerance: 0.05 })
    expect(worstMisfit(tracesOf(marched), tracesOf(summed))).toBeLessThan(marched.errorEstimate + summed.errorEstimate)
  })

  test('through a map is that at the same shape, drawn', async () => {
    const points = [
      [-1, 0],
      [0.5, 0],
      [0.5, 1],
      [-1, 1],
    ]
    const drawn = await send(
      { ...inWater, obstacles: [{ shape: { type: 'polygon', points }, surface: fluid(1.1, 0.9) }] },
      LOOSE,
    )
    const map = {
      bounds: [-1, -1, 2, 1],
      picture: { columns: 2, greys: btoa('\xff\0\0\0') },
      soundSpeed: { black: 1500, white: 1350 },
      density: [
        [1100, 1000],
        [1000, 1000],
      ],
    }
    const mapped = await send({ ...inWater, obstacles: [] }, { ...LOOSE, medium: { map } })
    const energyOf = ({ probes: [{ scattered }] }) => Math.hypot(...scattered)
    expect(energyOf(mapped) / energyOf(drawn)).toBeCloseTo(1, 1)
  })

  test('in an absorbing fluid is not scattered by a body that absorbs alike, and is by one that does not', async () => {
    const scene = { ...inWater, obstacles: [{ ...circle(1, fluid(1, 1)), name: 'Cyst' }] }
    const through = (absorption) => send(scene, { ...LOOSE, medium: { absorption: { fluid: 5, ...absorption } } })
    const alike = await through({ named: [{ name: 'Cyst', value: 5 }] })
    expect(peak(alike.probes[0].scattered)).toBe(0)
    expect(alike.echo.heardAt).toEqual(alike.signalOrigin)
    // Behind the body the wave has been spared up to 2 m of 0.25 dB/m, which is 6 % of it.
    const [{ scattered, total }] = (await through({})).probes
    expect(peak(scattered) / peak(total)).toBeGreaterThan(0.03)
    expect(peak(scattered) / peak(total)).toBeLessThan(0.07)
  })

  test('rising into thinner air falls as the root of the density', async () => {
    const scene = {
      ...inWater,
      source: { type: 'point', position: [0, 0] },
      obstacles: [],
      probes: [
        [0, 9],
        [0, -9],
      ],
    }
    const profile = { heights: [-40, 40], density: [1000 * Math.E, 1000 / Math.E] }
    const [above, below] = (await send(scene, { ...LOOSE, medium: { profile } })).probes.map(({ total }) => peak(total))
    expect(above / below).toBeCloseTo(Math.exp(-9 / 40), 2)
  })

  test('is left to the k-space method only where that is quicker', () => {
    const isChosen = (obstacle, tolerance) =>
      quickerKSpace(posePulse({ ...rod, obstacles: [obstacle] }, { waveform: BURST, tolerance })) !== null
    expect(isChosen(circle(20, fluid(1, '0.95 + 0.001*x')), 3e-2)).toBe(true)
    expect(isChosen(circle(1, fluid(1.5, 0.9)), 1e-3)).toBe(false)
  })

  test.each([
    [{ obstacles: [{ ...circle(1, { type: 'hard' }), name: 'Rib' }] }, {}, '"Rib" has a wall'],
    [{ obstacles: [circle(1, fluid(0.001, 0.2))] }, {}, 'acts as a wall'],
    [{ surroundings: { type: 'duct', width: 5 } }, { method: 'auto' }, 'not sent through a duct'],
    [{ wave: { period: 8, depth: 10 } }, { method: 'auto' }, 'water waves'],
    [{}, { method: 'synthesis', medium: { absorption: { fluid: 1 } } }, 'use k-space'],
    [{}, { medium: { absorption: { fluid: 1e4 } } }, 'more than relaxation can model'],
    [{}, { medium: { absorption: { named: [{ name: 'Rib', value: 1 }] } } }, 'is named "Rib"'],
    [{}, { medium: { profile: { heights: [0], soundSpeed: [1500] } } }, 'use a point source'],
    [{}, { medium: { map: { bounds: [0, 0, 1, 1], soundSpeed: [[1.5]] } } }, '1.5 is outside'],
    [{}, { medium: { map: { bounds: [0, 0, 1, 1], soundSpeed: [[1500], []] } } }, 'row 2 has 0 values'],
    [{}, { medium: { map: { bounds: [0, 0, 2e3, 2e3], soundSpeed: [[1500]] } } }, 'would need about'],
  ])('is refused with %j and %j', async (scene, pulse, words) => {
    await expect(send({ ...inWater, ...scene }, { method: 'k-space', ...pulse })).rejects.toThrow(words)
  })
})

describe('the papers', () => {
  test("Tabei's cylinder errs by under 0.05 at 3 points to a wavelength", async () => {
    expect(await cylinderError(FAT, 3, 0.5, 8)).toBeLessThan(0.05)
  })

  test("Tabei's layer sends back under −90 dB", () => {
    expect(Math.max(...Object.values(layerLevels()))).toBeLessThan(-90)
  })

  test("Tabei's processes, and a fitted power law, absorb as they should", async () => {
    expect(misfit(marchedAttenuations(0.25), [0.48, 1.272, 2.392])).toBeLessThan(0.02)
    expect(misfit(await fittedAttenuations(), [0.5, 1.25, 2.5])).toBeLessThan(0.01)
  })

  test("De Groot-Hedlin's air absorbs by her formula", async () => {
    const still = await levelThrough({ damping: 0, viscosity: 0 }, 0.1)
    const lost = still - (await levelThrough({ damping: 0.01, viscosity: 0.002 }, 0.1))
    expect(lost / (1.316 + 0.649)).toBeCloseTo(1, 1)
  })

  test('third order beats second in all seven one-way families, and Padé is best', () => {
    const [second, third] = reflectedErrors().map((families) => families.map(({ error }) => error))
    third.forEach((error, i) => expect(error).toBeLessThan(second[i]))
    expect(Math.min(...third)).toBe(third[0])
  })

  test('each one-way condition reflects as its theory says, above what the grid does', async () => {
    let series = []
    // The layer comes last, and takes longer than all of these.
    const stopBeforeLayer = ({ result, done }) =>
      done === 7 && (series = result.series) && Promise.reject(new Error('enough'))
    const study = new Solver().study({ ...rod, obstacles: [] }, { kind: 'straight', orders: [3] }, stopBeforeLayer)
    await expect(study).rejects.toThrow('enough')
    const rows = series.flatMap(({ rows }) => rows.filter(isMeasured))
    expect(rows).toHaveLength(7 * 17)
    for (const { error, theory } of rows) expect(Math.abs(error - theory)).toBeLessThan(3e-4 + 0.03 * theory)
  })

  test('the layer absorbs an oblique wave by as many nepers as its theory says', () => {
    const angle = Math.PI / 3
    expect(Math.log(measureLayer(angle).reflection) / Math.log(layerReflection(9, angle))).toBeCloseTo(1, 1)
  })
})
