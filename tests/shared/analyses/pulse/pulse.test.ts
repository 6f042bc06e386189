import { describe, expect, it } from 'vitest'
import { pulseIssues } from '@shared/analyses/pulse/check'
import { defaultWindow, framesOf, timelineOf } from '@shared/analyses/pulse/timeline'
import { DEFAULT_WAVEFORMS, signalOf } from '@shared/analyses/pulse/waveforms'
import { spectrumCsv, tracesCsv } from '@shared/io/export/pulse-csv'
import { whyNot } from '@shared/model/capabilities'
import { circle, LINED, scene, SOFT } from '../../../support/scenes'

const { ricker, burst, chirp } = DEFAULT_WAVEFORMS
const ROD = { shape: circle(1), surface: SOFT }
const rod = (settings = {}) => scene([ROD], settings)

describe.each([ricker, burst, chirp, { type: 'burst', cycles: 2 }, { type: 'chirp', cycles: 2, bandwidth: 1.5 }])(
  '%j',
  (waveform) => {
    const { length, highest, value, slope } = signalOf(waveform, 3)
    const times = Array.from({ length: 20_001 }, (_, i) => (length * i) / 20_000)
    const integral = (weight) => times.reduce((sum, t) => sum + value(t) * weight(t), 0) * times[1]
    const spectrum = (k) =>
      Math.hypot(
        integral((t) => Math.cos(k * t)),
        integral((t) => Math.sin(k * t)),
      )

    it('has a peak of one, quiet ends, and no mean or first moment', () => {
      expect(Math.max(...times.map((t) => Math.abs(value(t))))).toBeCloseTo(1, 5)
      for (const part of [value(0), value(length), integral(() => 1), integral((t) => t / length)])
        expect(Math.abs(part)).toBeLessThan(1e-6)
    })

    it('has nothing at its highest wavenumber', () => expect(spectrum(highest) / spectrum(3)).toBeLessThan(1e-6))

    it('knows its slope', () => {
      for (const t of [0.3, 0.45, 0.6].map((share) => share * length))
        expect(slope(t)).toBeCloseTo((value(t + 1e-5) - value(t - 1e-5)) / 2e-5, 6)
    })
  },
)

it("raises a chirp's frequency by its bandwidth over its cycles", () => {
  const { length, value } = signalOf({ type: 'chirp', cycles: 40, bandwidth: 0.5 }, 2 * Math.PI)
  const crossings = (from) =>
    Array.from({ length: 2000 }, (_, i) => length / 2 + from + i / 100).filter((t) => value(t) * value(t + 0.01) < 0)
      .length
  // The two halves have the mean frequencies 0.875 and 1.125.
  expect(Math.abs(crossings(-20.005) - 35)).toBeLessThanOrEqual(1)
  expect(Math.abs(crossings(0.005) - 45)).toBeLessThanOrEqual(1)
})

it('starts a plane pulse upstream of the window and the probes, with frames or without', () => {
  const given = rod({ direction: 0, probes: [[-9, 0]] })
  expect(timelineOf(given, { waveform: ricker }).signalOrigin.x).toBeCloseTo(-9, 12)
  const [plain, filmed] = [undefined, {}].map((frames) =>
    timelineOf(rod({ direction: 0 }), { waveform: ricker, frames }),
  )
  expect(plain.signalOrigin.x).toBeCloseTo(defaultWindow(given).left, 12)
  expect([filmed.duration, filmed.contact]).toEqual([plain.duration, plain.contact])
})

it.each([undefined, { type: 'point', position: [-20, 0] }])(
  'fixes time zero whatever is filmed, for source %j',
  (source) => {
    const clockOf = (reach?: number) => {
      const window = reach && { left: -reach, right: reach, bottom: -reach, top: reach, columns: 9, rows: 9 }
      const { signalOrigin, headStart, contact, echo } = timelineOf(rod({ source }), {
        waveform: ricker,
        frames: { window },
      })
      return { signalOrigin, headStart, contact, echo }
    }
    expect([clockOf(1.5), clockOf(30)]).toEqual([clockOf(), clockOf()])
  },
)

it.each([1e-3, 6, 200])('offers frames that are within the limits at k = %d', (k) => {
  const pulse = { waveform: chirp, frames: {} }
  const { window } = framesOf(rod({ k }), pulse)
  expect((window.right - window.left) / window.columns).toBeCloseTo((window.top - window.bottom) / window.rows, 9)
  expect(Math.min(-window.left, window.top)).toBeGreaterThan(1)
  expect(pulseIssues(rod({ k }), pulse)).toEqual([])
})

it('says why a scene is not marched', () => {
  expect(whyNot('marched-pulse', rod())).toBeNull()
  expect(whyNot('marched-pulse', scene([ROD, { ...ROD, position: [3, 0] }]))).toContain('one obstacle')
  expect(whyNot('marched-pulse', scene([{ ...ROD, surface: LINED }]))).toContain('impedance')
})

const WINDOW = { left: 0, right: 1, bottom: 0, top: 1, columns: 1000, rows: 1000 }
it.each([
  [rod(), { waveform: { type: 'burst', cycles: 0.5 } }, 'pulse.cycles', 'from 2 to 200'],
  [rod(), { waveform: { ...chirp, bandwidth: NaN } }, 'pulse.bandwidth', 'NaN is not'],
  [rod(), { tolerance: 0 }, 'pulse.tolerance', 'not a number from'],
  [rod(), { frames: { count: 2.5 } }, 'pulse.frames', 'whole number'],
  [rod(), { frames: { count: 41, window: WINDOW } }, 'pulse.frames', 'at most 40'],
  [rod(), { frames: { window: { ...WINDOW, right: -1 } } }, 'pulse.window', 'positive'],
  [rod({ probes: Array(100).fill([3, 0]) }), { periods: 1000 }, 'pulse.periods', 'fewer probes'],
  [{ ...rod(), geometry: 'axisymmetric' }, { method: 'marching' }, 'pulse.method', 'use synthesis'],
  [rod({ source: { type: 'enclosed', positions: [[0, 0]] } }), {}, 'source', 'enclosed'],
  [scene([]), {}, 'obstacles', 'needs an obstacle'],
  [scene([ROD, ROD]), {}, 'obstacles.1', 'overlaps'],
])('refuses case %#', (given, pulse, path, message) => {
  const [problem] = pulseIssues(given, { waveform: ricker, ...pulse })
  expect(problem.path.join('.')).toBe(path)
  expect(problem.message).toContain(message)
})

it('writes CSV with units, and leaves a missing trace empty', () => {
  const spectrum = { wavenumbers: [2], frequencies: [480], source: [0.5], re: [3], im: [-4] }
  const probes = [{ scattered: [7], total: null }]
  const result = {
    timeUnit: 's',
    geometry: 'axisymmetric',
    times: [0],
    signal: [1],
    echo: { trace: [2], spectrum },
    probes,
  }
  expect(tracesCsv(result)).toBe('time (s),signal (1),echo (m),probe 1 scattered (1),probe 1 total (1)\n0,1,2,7,\n')
  expect(spectrumCsv(result).split('\n')[1]).toBe('2,480,0.5,2.5,3,-4,5')
})
