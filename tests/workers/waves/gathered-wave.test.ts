import { expect, test } from 'vitest'
import { gatheredWave } from '@workers/waves/gathered-wave'
import { outgoingSampler } from '@workers/waves/outgoing'

test.each([0.01, 5])('the waves of a cluster, gathered into one at k = %d, are their sum outside it', (wavenumber) => {
  const waves = Array.from({ length: 9 }, (_, i) => ({
    centre: { x: i % 3, y: Math.floor(i / 3) },
    radius: 0.4,
    highestMode: 4,
    wavenumber,
    coefficients: { re: new Float64Array(9).map((_, m) => Math.cos(i + m * m)), im: new Float64Array(9).fill(0.3) },
  }))
  const valueOf = (wave, x, y, out = new Float64Array(2)) => (outgoingSampler(wave)(x, y, out), out)
  const gathered = gatheredWave(waves, 1e-6, 1e5)
  for (const range of [gathered.radius, 30]) {
    const [x, y] = [1 + range * Math.cos(0.8), 1 + range * Math.sin(0.8)]
    for (const part of [0, 1]) {
      const sum = waves.reduce((total, wave) => total + valueOf(wave, x, y)[part], 0)
      expect(valueOf(gathered, x, y)[part]).toBeCloseTo(sum, 6)
    }
  }
  expect(gatheredWave(waves, 0, 1e5)).toBeNull()
})
