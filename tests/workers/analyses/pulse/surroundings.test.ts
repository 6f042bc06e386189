import { expect, test } from 'vitest'
import { misfit, peak, send, tracesOf, worstMisfit } from './support'

const PULSE = { waveform: { type: 'burst', cycles: 2 }, method: 'synthesis', tolerance: 0.03 }
const pipe = (surface) => ({ shape: { type: 'circle', radius: 0.2 }, position: [0, 0.5], surface })
const scene = {
  format: 1,
  wave: { frequency: 200, soundSpeed: 343 },
  source: { type: 'point', position: [-1, 1] },
  obstacles: [pipe({ type: 'hard' })],
  probes: [[1, 0.5]],
}

test('a ground that is all but hard gives the hard one’s pulse, with the bare field summed over frequency', async () => {
  const frames = { count: 12, window: { left: -2, right: 2, bottom: -1, top: 2, columns: 4, rows: 3 }, drafts: true }
  const over = (surface) =>
    send({ ...scene, surroundings: { type: 'ground', surface } }, { ...PULSE, tolerance: 0.1, frames })
  const hard = await over({ type: 'hard' })
  const stiff = await over({ type: 'impedance', resistance: 1e4 })
  expect(worstMisfit(tracesOf(stiff), tracesOf(hard))).toBeLessThan(0.03)
  expect(misfit(stiff.probes[0].total, hard.probes[0].total)).toBeLessThan(0.01)
  const incidentOf = ({ frames }) => frames.flatMap(({ incident }) => [...incident])
  expect(misfit(incidentOf(stiff), incidentOf(hard))).toBeLessThan(0.1)
  expect([...hard.film.fluid.slice(-4)]).toEqual([0, 0, 0, 0])
  // A draft, and then the frames themselves.
  expect(hard.events.filter((type) => type === 'film')).toHaveLength(2)
})

test('a porous lining follows the frequency, so that its echo is causal', async () => {
  const lined = { ...scene, obstacles: [pipe({ type: 'lining', flowResistivity: 3000, thickness: 0.1 })] }
  const result = await send(lined, { ...PULSE, tolerance: 1e-3 })
  expect(result.converged).toBe(true)
  expect(result.warnings.join()).not.toContain('before its cause')
})

test('a trace that vanishes by symmetry is not chased', async () => {
  const points = [{ position: [-1, 0.5] }, { position: [1, 0.5], phase: 180 }]
  const result = await send({ ...scene, source: { type: 'points', points }, probes: [[0, 2]] }, PULSE)
  expect(result.converged).toBe(true)
  expect(peak(result.probes[0].total)).toBeLessThan(1e-6)
})
