import { describe, expect, test } from 'vitest'
import { SHADES } from '@shared/figures/field/colouring'
import { clockOf } from '@shared/analyses/pulse/clock'
import { planFilming } from '@renderer/features/pulse/filming'
import { PulseFrames } from '@renderer/features/pulse/frames'
import { pulseIssues } from '@shared/analyses/pulse/check'

describe('a frames', () => {
  /** Each shade is its own number, counted from one so that a blank pixel is zero. */
  const shades = Uint32Array.from({ length: SHADES }, (_, i) => i + 1)
  const valuesOf = (pixels, limit) =>
    Array.from(new Uint32Array(pixels.buffer), (shade) => (shade ? limit * ((2 * shade - 1) / SHADES - 1) : null))

  function framesOf(fluid, count, scatteredAt, incident = 0) {
    const times = Array.from({ length: count }, (_, i) => i)
    const frames = new PulseFrames({ window: { columns: fluid.length, rows: 1 }, times, fluid: Uint8Array.from(fluid) })
    for (const index of times) {
      const scattered = Float32Array.from(fluid, (inFluid, pixel) => inFluid * scatteredAt(index, pixel))
      frames.add({ index, scattered, incident: Float32Array.from(fluid, (inFluid) => inFluid * incident) })
    }
    return frames
  }

  test('follows a wave between its frames, in either part', () => {
    const wave = (time) => Math.sin((2 * Math.PI * time) / 10)
    const frames = framesOf([1], 12, wave, 0.5)
    for (const position of [1, 2.5, 6.3]) {
      // A straight line between the frames would miss the crest by 0.05.
      expect(Math.abs(valuesOf(frames.paint(position, 'scattered', shades, 2), 2)[0] - wave(position))).toBeLessThan(
        0.01,
      )
      expect(Math.abs(valuesOf(frames.paint(position, 'total', shades, 2), 2)[0] - wave(position) - 0.5)).toBeLessThan(
        0.01,
      )
    }
  })

  test('spills the fluid two pixels into an obstacle, and no farther', () => {
    const frames = framesOf([1, 0, 0, 0], 2, () => 0.5)
    const near = expect.closeTo(0.5, 2)
    expect(valuesOf(frames.paint(0, 'total', shades, 1), 1)).toEqual([near, near, near, null])
  })

  test('takes its scale from the loudest frame, but not from a point source', () => {
    const frames = framesOf(Array(1000).fill(1), 3, (frame, pixel) => (pixel === 7 ? 50 : [0.25, -0.5, 0][frame]))
    expect(frames.peaks.scattered).toEqual({ greatest: 50, usual: 0.5 })
  })

  test('refuses what is not a number', () => {
    expect(() => framesOf([1, 1], 2, (_, pixel) => (pixel ? 1 : NaN))).toThrow('not a number')
  })
})

describe('the frames asked for', () => {
  const scene = {
    format: 1,
    wave: { wavenumber: 2 * Math.PI },
    source: { type: 'plane', direction: 0 },
    obstacles: [{ shape: { type: 'circle', radius: 1 }, surface: { type: 'soft' } }],
  }
  const pulse = { waveform: { type: 'ricker' } }
  const viewAt = (scale, width = 800, height = 400) => ({ centre: { x: 1, y: 0 }, scale, width, height })

  test('cover the view', () => {
    const { frames, cautions } = planFilming(scene, pulse, viewAt(100))
    expect(frames.window).toMatchObject({ left: -3, right: 5, bottom: -2, top: 2 })
    expect(cautions).toEqual([])
  })

  test('resolve the wave and keep within the limits, on any screen at any zoom', () => {
    for (const scale of [0.01, 1, 10, 30, 100, 1e4]) {
      for (const view of [viewAt(scale), viewAt(scale, 3400, 1700)]) {
        const { frames } = planFilming(scene, pulse, view)
        expect(pulseIssues(scene, { ...pulse, frames })).toEqual([])
        expect(frames.window.columns / (frames.window.right - frames.window.left)).toBeGreaterThan(7.999)
      }
    }
  })

  test('come with a caution when they are too few, or cover less than the view', () => {
    expect(planFilming(scene, { ...pulse, periods: 2000 }, viewAt(100))).toMatchObject({
      isSmooth: false,
      cautions: [expect.stringContaining('run backward')],
    })
    expect(planFilming(scene, pulse, viewAt(1)).cautions[0]).toContain('only its middle')
  })
})

test('the clock reads seconds with a handy prefix, or else the distance travelled', () => {
  expect(clockOf({ timeUnit: 's', times: [0, 0.0125] }).read(0.0042)).toBe('t = 4.20 ms')
  expect(clockOf({ timeUnit: 'm', times: [0, 25] }).read(3)).toBe('ct = 3.00 m')
})
