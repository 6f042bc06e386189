import { expect, test } from 'vitest'
import { colourField, wavePainter } from '@shared/figures/field/colouring'
import { FIELD_QUANTITIES } from '@shared/figures/field/quantities'
import { bandsOf, joinBands, planSampling } from '@renderer/canvas/field-sampling'

const view = { centre: { x: 0, y: 0 }, scale: 100, width: 800, height: 600 }

/** A map whose scattered field is the height of each sample. */
function heights(window) {
  const { columns, rows, top, bottom } = window
  const scattered = Float32Array.from({ length: 2 * columns * rows }, (_, i) =>
    i % 2 ? 0 : top - ((Math.floor(i / 2 / columns) + 0.5) * (top - bottom)) / rows,
  )
  return {
    window,
    scattered,
    incident: new Float32Array(scattered.length),
    fluid: new Uint8Array(columns * rows).fill(1),
  }
}

test('samples coarsely and then sharply, but never so coarsely that the waves alias', () => {
  const [coarse, sharp] = planSampling(view, 1, 3)
  expect(sharp.columns).toBeGreaterThan(coarse.columns)
  for (const wavelength of [0.04, 0.1, 1]) {
    for (const obstacles of [1, 30, 400]) {
      for (const { left, right, columns } of planSampling(view, wavelength, obstacles)) {
        expect((right - left) / columns).toBeLessThanOrEqual(wavelength / 3)
      }
    }
  }
  expect(planSampling(view, 0.02, 1)).toEqual([])
})

test('bands sample the same points as the whole window', () => {
  const window = { left: -1, right: 1, bottom: -2, top: 5, columns: 40, rows: 101 }
  const bands = bandsOf(window, 1000)
  const whole = heights(window).scattered
  expect(bands.length).toBeGreaterThan(2)
  expect(joinBands(window, bands.map(heights)).scattered.every((y, i) => Math.abs(y - whole[i]) < 1e-6)).toBe(true)
})

test('the total field adds the incident wave, and one singular sample does not wash out the rest', () => {
  const map = heights({ left: 0, right: 1, bottom: 0, top: 0.9, columns: 50, rows: 50 })
  map.incident = map.incident.map((_, i) => (i % 2 ? 0 : 2))
  map.incident[0] = 1e6
  expect(colourField(map, 'scattered', FIELD_QUANTITIES.real, 'light').range).toEqual([-1, 1])
  expect(colourField(map, 'total', FIELD_QUANTITIES.magnitude, 'light')).toMatchObject({
    range: [0, 3],
    clipped: [false, true],
  })
})

/** A row of samples of exp(ikx), sixteen to the wavelength. */
function planeWave() {
  const map = heights({ left: 0, right: 1, bottom: 0, top: 1, columns: 16, rows: 1 })
  map.scattered = map.scattered.map((_, i) => (i % 2 ? Math.sin : Math.cos)(((i >> 1) * Math.PI) / 8 + 0.1))
  return map
}

test('the animated wave starts from the still picture and travels the way of the wave', () => {
  const map = planeWave()
  const { pixels, range } = colourField(map, 'total', FIELD_QUANTITIES.real, 'light')
  const paint = wavePainter(map, 'total', FIELD_QUANTITIES.real.colours.light, range)
  expect(paint(0)).toEqual(pixels)
  // A quarter of a period on, everything lies four samples further along +x.
  expect(paint(Math.PI / 2).slice(4 * 4)).toEqual(pixels.slice(0, -4 * 4))
})

test('levels are of amplitude, a null takes the lowest colour, and a typed range is used', () => {
  expect(FIELD_QUANTITIES.level.value(0, 0.1)).toBeCloseTo(-20, 12)
  const map = planeWave()
  map.scattered.set([0, 0, 1e-9, 0])
  const { pixels, range, clipped } = colourField(map, 'total', FIELD_QUANTITIES.level, 'light', [-60, -10])
  expect({ range, clipped }).toEqual({ range: [-60, -10], clipped: [true, true] })
  expect(pixels.slice(0, 4)).toEqual(pixels.slice(4, 8))
  expect(pixels[3]).toBe(255)
})

test('the colours of phase close on themselves', () => {
  const { value, colours } = FIELD_QUANTITIES.phase
  expect(value(0, 2)).toBeCloseTo(90, 12)
  expect(colours.light(0)).toBe(colours.light(1))
})
