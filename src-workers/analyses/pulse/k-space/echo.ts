import { dot, polar, radians, subtract } from '@shared/geometry/vec'
import { fourierSum } from '@workers/analyses/pulse/fourier-sum'
import { echoPhase, type PosedPulse, type Recording } from '@workers/analyses/pulse/problem'
import { transformLength, transformRecords } from '@workers/linalg/fourier'
import { realMatrix } from '@workers/linalg/matrix'
import { complex, entry, expi, over, plus, scaled, times, type Complex } from '@workers/math/complex'
import type { KSpaceStepper } from '@workers/methods/k-space/stepper'
import { placeOf, type ContrastDrive } from './drive'
import type { PaintedMedium } from './grid-medium'
import { FADE } from './plan'

/** The spectrum of an echo, at the multiples of a wavenumber. */
export interface EchoLines {
  step: number
  at(line: number): Complex
}

/** The record has this many bins to a step. Sharing a source between two of them then errs by (kΔt)²/160. */
const BINS = 2
/** The contrast is read at least this often, in radians of the signal's highest frequency. */
const READING = 2
/** The records are padded to this many times their length, so that the echo's tail does not wrap round. */
const PADDING = 2

/**
 * The far field toward the echo, as what the contrast radiates. With e = s − p the excess of condensation, and
 * f = (1/ρ − 1)∇p of the total field, F = exp(iπ/4)/√(8πk) ∫ (k²e + ik x̂·f) exp(−ik x̂·x) dx. Each node's share is
 * recorded at the time that it reaches the echo's origin.
 */
export class FarEcho {
  private readonly records: Float64Array[]
  private readonly bins: Int32Array
  private readonly shares: Float32Array
  /** The bins before the march's first time. */
  private readonly lead: number
  /** The steps from one reading to the next. */
  private readonly stride: number

  constructor(
    private readonly posed: PosedPulse,
    private readonly stepper: KSpaceStepper,
    private readonly medium: PaintedMedium,
    steps: number,
  ) {
    const { angle, origin } = posed.timeline.echo
    const toward = polar(1, radians(angle))
    this.stride = Math.max(1, Math.floor(READING / (posed.timeline.signal.highest * stepper.step)))
    const delays = Float64Array.from(medium.contrast, (node) => {
      return (dot(toward, subtract(origin, placeOf(stepper.grid, node))) * BINS) / stepper.step
    })
    this.lead = Math.ceil(-delays.reduce((least, delay) => Math.min(least, delay), 0))
    this.bins = new Int32Array(delays.length).map((_, i) => Math.floor(delays[i]) + this.lead)
    this.shares = new Float32Array(delays.length).map((_, i) => delays[i] - Math.floor(delays[i]))
    const length = BINS * steps + this.bins.reduce((most, bin) => Math.max(most, bin), 0) + 2
    this.records = [0, 1, 2].map(() => new Float64Array(length))
  }

  /** Call it while the stepper holds its gradient, and the drive the incident one. */
  record(index: number, drive?: ContrastDrive): void {
    if (index % this.stride !== 0) return
    const { bins, shares } = this
    const { partX, partY, pressure, gradientX, gradientY } = this.stepper
    const { contrast, volumeX, volumeY } = this.medium
    const [excess, alongX, alongY] = this.records
    const [slopeX, slopeY] = drive?.slopes.map(({ values }) => values) ?? []
    for (let i = 0; i < contrast.length; i++) {
      const node = contrast[i]
      const bin = BINS * index + bins[i]
      share(excess, bin, shares[i], partX[node] + partY[node] - pressure[node])
      share(alongX, bin, shares[i], (volumeX[node] - 1) * (gradientX[node] + (slopeX ? slopeX[i] : 0)))
      share(alongY, bin, shares[i], (volumeY[node] - 1) * (gradientY[node] + (slopeY ? slopeY[i] : 0)))
    }
  }

  /** `start` is the time of the first record. */
  lines(start: number): EchoLines {
    const { grid, step: timeStep } = this.stepper
    const interval = timeStep / BINS
    const weight = BINS * this.stride * grid.spacing ** 2
    const toward = polar(1, radians(this.posed.timeline.echo.angle))
    const [excess, ...dipoles] = linesOf(this.posed, this.records, start - this.lead * interval, interval)
    function at(line: number): Complex {
      const k = line * excess.step
      const ofDipoles = [toward.x, toward.y].map((cosine, axis) =>
        times(times(complex(0, k * cosine), expi((-k * cosine * grid.spacing) / 2)), dipoles[axis].at(line)),
      )
      // Sharing between two samples blurs by the square of this.
      const blur = Math.sin((k * interval) / 2) / ((k * interval) / 2)
      const size = weight / (blur ** 2 * Math.sqrt(8 * Math.PI * k))
      return times(scaled(expi(Math.PI / 4), size), ofDipoles.reduce(plus, scaled(excess.at(line), k * k)))
    }
    return { step: excess.step, at }
  }
}

function share(record: Float64Array, bin: number, later: number, value: number): void {
  record[bin] += value - later * value
  record[bin + 1] += later * value
}

/** ∫ record · exp(ikt) dt of each, faded out once the listening has ended. */
export function linesOf(
  { timeline }: PosedPulse,
  records: Float64Array[],
  start: number,
  interval: number,
): EchoLines[] {
  const fade = (FADE * timeline.period) / 2
  const gainAt = (sample: number): number => {
    const share = Math.min(1, Math.max(0, (start + sample * interval - timeline.duration) / fade - 0.25))
    return 1 - share + Math.sin(2 * Math.PI * share) / (2 * Math.PI)
  }
  const length = transformLength(
    Math.max(records[0].length, (PADDING * (timeline.duration + 2 * fade - Math.min(0, start))) / interval),
  )
  const step = (2 * Math.PI) / (length * interval)
  const faded = records.map((record) => record.map((value, i) => value * gainAt(i)))
  return transformRecords(faded, length).map((spectrum) => ({
    step,
    at: (line) => times(entry(spectrum, line), scaled(expi(line * step * start), interval)),
  }))
}

/** The echo against time, and its spectrum over the signal's. `isFar` says that its phase is taken at the echo's origin. */
export function echoOf(
  { band, source, timeline, times: wanted, tolerance }: PosedPulse,
  { step, at }: EchoLines,
  isFar: boolean,
): { trace: Float64Array; spectrum: Recording['spectrum'] } {
  const { low, high } = band.edges(tolerance / 50)
  const first = Math.max(1, Math.floor(low / step))
  const values = Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, i) => at(first + i))
  const wavenumbers = values.map((_, i) => (first + i) * step)
  const column = realMatrix(2 * values.length, 1)
  column.re.set(values.flatMap(({ re, im }) => [(re * step) / Math.PI, (im * step) / Math.PI]))
  const spectrum = wavenumbers.map((wavenumber, i) => {
    const drive = times(band.at(wavenumber), source.phase(wavenumber))
    return { wavenumber, value: over(values[i], isFar ? times(drive, echoPhase(timeline, wavenumber)) : drive) }
  })
  return { trace: fourierSum(column, wavenumbers, wanted)[0], spectrum }
}
