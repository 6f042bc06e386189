import { DECIBELS_PER_NEPER } from '@shared/analyses/pulse/medium'
import type { Signal } from '@shared/analyses/pulse/waveforms'
import type { Pair, Scene } from '@shared/document/schema'
import { Band } from '@workers/analyses/pulse/band'
import { fourierSum } from '@workers/analyses/pulse/fourier-sum'
import { marchPass } from '@workers/analyses/pulse/k-space/pass'
import { planKSpace } from '@workers/analyses/pulse/k-space/plan'
import { posePulse } from '@workers/analyses/pulse/problem'
import { directTerms, incidentTrace, pulseSource } from '@workers/analyses/pulse/source'
import { Solver } from '@workers/api'
import { realMatrix } from '@workers/linalg/matrix'
import { complex, scaled, times } from '@workers/math/complex'
import { gridAround, TABEI_LAYER, type UniformGrid } from '@workers/methods/k-space/grid'
import { uniformMedium, type GridMedium } from '@workers/methods/k-space/medium'
import { relaxedCompressibility } from '@workers/methods/k-space/relaxation'
import { POINT_RADIUS } from '@workers/methods/k-space/sampling'
import { KSpaceStepper } from '@workers/methods/k-space/stepper'
import { squareRoot } from '@shared/complex'
import { accepted, inTurn } from './measure'
import { table } from './page'

/** Water at body temperature. Times below are the distances that sound travels in it. */
const SPEED = 1524
const WAVENUMBER = (2 * Math.PI * 2.5e6) / SPEED
const WIDTH = 0.25e-6 * SPEED
const SHORTEST_WAVE = 0.333e-3

export const FAT = { densityRatio: 0.95 / 0.993, speedRatio: 1478 / SPEED }
const BONE = { densityRatio: 1.99 / 0.993, speedRatio: 3540 / SPEED }

const pulseAt = (time: number): number => Math.sin(WAVENUMBER * time) * Math.exp(-((time / WIDTH) ** 2) / 2)

/** The paper's pulse, which peaks at half its length. */
const SIGNAL: Signal = {
  length: 10 * WIDTH,
  highest: WAVENUMBER + 5.5 / WIDTH,
  value: (time) => pulseAt(time - 5 * WIDTH),
  slope: (time) => (SIGNAL.value(time + 1e-4 * WIDTH) - SIGNAL.value(time - 1e-4 * WIDTH)) / (2e-4 * WIDTH),
}

/** The L2 error of the total pressure round the cylinder, on one grid. */
export async function cylinderError(
  material: typeof FAT,
  points: number,
  courant: number,
  receivers = 128,
): Promise<number> {
  const probes = Array.from({ length: receivers }, (_, i): Pair => {
    const angle = (2 * Math.PI * i) / receivers
    return [2.5e-3 * Math.cos(angle), 2.5e-3 * Math.sin(angle)]
  })
  const scene: Scene = {
    format: 1,
    wave: { wavenumber: WAVENUMBER },
    source: { type: 'plane', direction: 0 },
    obstacles: [{ shape: { type: 'circle', radius: 2e-3 }, surface: { type: 'penetrable', ...material } }],
    probes,
  }
  const usual = posePulse(scene, { waveform: { type: 'ricker' }, method: 'k-space', periods: 22.5 })
  // The pulse peaks at x = −4.5 mm at time zero.
  const timeline = { ...usual.timeline, signal: SIGNAL, signalOrigin: { x: -4.5e-3 + 5 * WIDTH, y: 0 }, contact: 0 }
  const band = new Band(SIGNAL, WAVENUMBER)
  const posed = { ...usual, timeline, band, source: pulseSource(usual.model, timeline) }
  const plan = planKSpace(posed)
  const spacing = SHORTEST_WAVE / points
  const grid = gridAround(plan.box, spacing, TABEI_LAYER + POINT_RADIUS)
  const terms = directTerms(posed.model, timeline)
  const resolution = { grid, step: courant * spacing, layer: TABEI_LAYER }
  const pass = await marchPass({ posed, plan, terms, resolution, progress: async () => {} })

  // Bone rings, so the series is summed with a far longer period than is listened to.
  const step = (2 * Math.PI) / ((material === FAT ? 1.5 : 12) * timeline.duration)
  const { low, high } = band.edges(1e-4)
  const wavenumbers = Array.from({ length: Math.ceil((high - low) / step) }, (_, i) => low + (i + 0.5) * step)
  const spectra = realMatrix(2 * wavenumbers.length, receivers)
  const solver = new Solver()
  for (const [j, wavenumber] of wavenumbers.entries()) {
    const { result } = accepted(
      await solver.solve({ ...scene, wave: { wavenumber }, solver: { method: 'multipole' } }, { angles: 1 }),
    )
    const weight = scaled(times(band.at(wavenumber), posed.source.phase(wavenumber)), step / Math.PI)
    result.probes.forEach(({ scattered }, i) => {
      const { re, im } = times(weight, complex(...(scattered ?? [NaN, NaN])))
      spectra.re[2 * j * receivers + i] = re
      spectra.re[(2 * j + 1) * receivers + i] = im
    })
  }
  let error = 0
  let size = 0
  fourierSum(spectra, wavenumbers, posed.times).forEach((exact, i) => {
    const incident = incidentTrace(terms, { x: probes[i][0], y: probes[i][1] }, posed.times)
    exact.forEach((value, sample) => {
      error += ((pass?.traces[i + 1][sample] ?? NaN) - value) ** 2
      size += (value + incident[sample]) ** 2
    })
  })
  return Math.sqrt(error / size)
}

export async function tabeiCylinder(): Promise<string> {
  const rows = [
    { name: 'Fat', material: FAT, points: 3, courant: 0.5, printed: 'under 0.05' },
    { name: 'Fat', material: FAT, points: 4, courant: 0.5, printed: '' },
    { name: 'Fat', material: FAT, points: 6, courant: 0.5, printed: '' },
    { name: 'Bone', material: BONE, points: 4, courant: 0.1, printed: '0.0263' },
  ]
  const errors = await inTurn(rows, ({ material, points, courant }) => cylinderError(material, points, courant))
  return table(
    ['Cylinder', 'Points', 'CFL', 'Printed', 'Ours'],
    rows.map(({ name, points, courant, printed }, i) => [
      name,
      String(points),
      String(courant),
      printed,
      errors[i].toFixed(4),
    ]),
  )
}

const STRIP: UniformGrid = { columns: 256, rows: 8, spacing: SHORTEST_WAVE / 4, left: 0, bottom: 0 }

/** Starts the pulse along the strip from a column, and calls `listen` before each step. */
function marchAlong(
  medium: GridMedium,
  courant: number,
  from: number,
  cells: number,
  listen: (pressure: Float64Array, time: number) => void,
): void {
  const { columns, spacing } = STRIP
  const stepper = new KSpaceStepper(STRIP, medium, courant * spacing, { x: TABEI_LAYER, y: 0 })
  for (let node = 0; node < stepper.pressure.length; node++) {
    const ahead = (node % columns) - from
    stepper.pressure[node] = stepper.partX[node] = pulseAt(ahead * spacing)
    stepper.velocityX[node] = pulseAt((ahead + (1 + courant) / 2) * spacing)
  }
  for (let step = 0; step * courant <= cells; step++) {
    listen(stepper.pressure, step * stepper.step)
    stepper.takeGradient()
    stepper.advanceVelocity()
    stepper.advancePressure()
  }
}

/** In dB, of the peaks. What crosses the layer comes in at the grid's other end. */
export function layerLevels(): { reflected: number; transmitted: number } {
  const peaks = { incident: 0, reflected: 0, transmitted: 0 }
  marchAlong(uniformMedium(STRIP), 0.5, 150, 180, (pressure, time) => {
    const wave = time < 80 * STRIP.spacing ? 'incident' : 'reflected'
    peaks[wave] = Math.max(peaks[wave], Math.abs(pressure[200]))
    peaks.transmitted = Math.max(peaks.transmitted, Math.abs(pressure[40]))
  })
  const level = (peak: number): number => 20 * Math.log10(peak / peaks.incident)
  return { reflected: level(peaks.reflected), transmitted: level(peaks.transmitted) }
}

export async function tabeiLayer(): Promise<string> {
  const { reflected, transmitted } = layerLevels()
  const rows = [['Reflected', reflected] as const, ['Transmitted', transmitted] as const]
  return table(
    ['Wave', 'Printed', 'Ours'],
    rows.map(([name, level]) => [name, 'under −90 dB', `−${(-level).toFixed(1)} dB`]),
  )
}

export const MEGAHERTZ = [1, 2.5, 5]
const PRINTED = { times: [40e-9 * SPEED, 400e-9 * SPEED], strengths: [0.004749, 0.004562] }
const wavenumberAt = (megahertz: number): number => (2e6 * Math.PI * megahertz) / SPEED

/** In dB/cm, between two records of the pulse. */
function attenuationOf(near: number[], far: number[], instants: number[], wavenumber: number, metres: number): number {
  const sizeOf = (record: number[]): number =>
    Math.hypot(
      ...[Math.cos, Math.sin].map((wave) =>
        record.reduce((sum, value, i) => sum + value * wave(wavenumber * instants[i]), 0),
      ),
    )
  return (0.2 * Math.log10(sizeOf(near) / sizeOf(far))) / metres
}

/** Of the paper's two processes, in dB/cm at each of the frequencies. */
export function marchedAttenuations(courant: number): number[] {
  const plain = uniformMedium(STRIP)
  const relaxations = PRINTED.times.map((time, j) => ({
    time,
    strength: plain.compressibility.map(() => PRINTED.strengths[j]),
  }))
  const records = { near: [] as number[], far: [] as number[], instants: [] as number[] }
  marchAlong({ ...plain, relaxations }, courant, 50, 190, (pressure, time) => {
    records.near.push(pressure[90])
    records.far.push(pressure[150])
    records.instants.push(time)
  })
  return MEGAHERTZ.map((megahertz) =>
    attenuationOf(records.near, records.far, records.instants, wavenumberAt(megahertz), 60 * STRIP.spacing),
  )
}

/** The same of a pulse that is given the power law. */
export async function fittedAttenuations(): Promise<number[]> {
  const scene: Scene = {
    format: 1,
    wave: { frequency: 2e6, soundSpeed: SPEED },
    source: { type: 'plane', direction: 0 },
    obstacles: [],
    probes: [
      [0, 0],
      [5e-3, 0],
    ],
  }
  const pulse = { waveform: { type: 'ricker' }, tolerance: 0.1, medium: { absorption: { fluid: 0.5 } } } as const
  const { times: seconds, probes } = accepted(await new Solver().pulse(scene, pulse)).result
  const [near, far] = probes.map(({ total }) => total ?? [])
  return MEGAHERTZ.map((megahertz) => attenuationOf(near, far, seconds, 2e6 * Math.PI * megahertz, 5e-3))
}

export async function tabeiAbsorption(): Promise<string> {
  const formula = MEGAHERTZ.map(wavenumberAt).map((wavenumber) => {
    const { re, im } = relaxedCompressibility(PRINTED.times, PRINTED.strengths, wavenumber)
    return (DECIBELS_PER_NEPER * wavenumber * squareRoot(complex(1 + re, im)).im) / 100
  })
  const columns = [
    formula,
    marchedAttenuations(0.25),
    marchedAttenuations(0.5),
    MEGAHERTZ.map((f) => f / 2),
    await fittedAttenuations(),
  ]
  return table(
    ['MHz', "The paper's, dB/cm", 'Ours, CFL 0.25', 'Ours, CFL 0.5', 'The law', 'Our fit'],
    MEGAHERTZ.map((megahertz, i) => [String(megahertz), ...columns.map((column) => column[i].toFixed(3))]),
  )
}
