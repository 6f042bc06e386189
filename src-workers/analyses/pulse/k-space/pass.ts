import type { Vec } from '@shared/geometry/vec'
import type { PosedPulse, Recording } from '@workers/analyses/pulse/problem'
import type { IncidentTerm } from '@workers/analyses/pulse/source'
import { fastestSpeed, stableStep } from '@workers/methods/k-space/medium'
import { GridPoint, pixelReader, POINT_RADIUS } from '@workers/methods/k-space/sampling'
import { stencilAt } from '@workers/methods/k-space/sinc'
import { KSpaceStepper } from '@workers/methods/k-space/stepper'
import { ContrastDrive, sourceInjector } from './drive'
import { echoOf, FarEcho, linesOf } from './echo'
import type { StreamedFilm } from './film'
import { mediumOn, type PaintedMedium } from './grid-medium'
import type { KSpacePlan, Resolution } from './plan'

export interface KSpacePass extends Pick<Recording, 'spectrum' | 'steps'> {
  /** The echo, then the scattered field at each probe. */
  traces: Float64Array[]
  /** The field without the bodies at each probe, if it was marched. */
  incidents?: Float64Array[]
  step: number
}

export interface PassTask {
  posed: PosedPulse
  plan: KSpacePlan
  /** The incident pulse, unless the sources are injected. */
  terms: IncidentTerm[] | null
  resolution: Resolution
  film?: StreamedFilm
  progress(fraction: number): Promise<void>
}

/** The stable step rests on the fastest speed near each point, which is an estimate. */
const STABILITY_MARGIN = 0.9
/** A pulse has a peak of about one, so a field this large has grown without bound. */
const BLOWN_UP = 1e8

/** Marches a pulse on one grid. Null if the march is unstable. */
export async function marchPass(task: PassTask): Promise<KSpacePass | null> {
  const { posed, plan, terms, film, resolution } = task
  const { grid, layer } = resolution
  const isMirrored = Boolean(posed.model.surroundings.ground)
  const mediumWith = (hasBodies: boolean): PaintedMedium =>
    mediumOn(grid, plan.materials, plan.absorption, { hasBodies, isMirrored })
  const medium = mediumWith(true)
  const bare = plan.isInjected && plan.materials.bounds ? mediumWith(false) : null
  const step = stepOf(task, bare ? [medium, bare] : [medium])
  const firstStep = Math.floor(plan.start / step)
  const steps = Math.ceil(plan.end / step) - firstStep + POINT_RADIUS
  const marches = (bare ? [medium, bare] : [medium]).map((ofMarch) => {
    const stepper = new KSpaceStepper(grid, ofMarch, step, { x: layer, y: layer })
    return { stepper, inject: plan.isInjected ? sourceInjector(posed, stepper, ofMarch) : null }
  })
  const whole = marches[0].stepper
  const drive = terms ? new ContrastDrive(whole, medium, terms, posed.timeline.signal) : undefined
  const farEcho = plan.heardAt ? null : new FarEcho(posed, whole, medium, steps)

  /** A reading of the march with the bodies, less that of the one without. With no bodies they are the same march. */
  function split<Values extends Float64Array | Float32Array>(
    readings: Values[],
  ): { scattered: Values; incident?: Values } {
    if (!plan.isInjected) return { scattered: readings[0] }
    const incident = readings[readings.length - 1]
    return { scattered: readings[0].map((value, i) => value - incident[i]) as Values, incident }
  }

  const listeners = [plan.heardAt, ...plan.probes].map((place?: Vec | null) => ({
    point: place && new GridPoint(grid, place),
    records: marches.map(() => new Float64Array(place ? steps : 0)),
  }))
  const readPixels = film && pixelReader(grid, film.window)
  let frame = 0
  for (let index = 0; index < steps; index++) {
    const time = (firstStep + index) * step
    for (const { point, records } of listeners)
      if (point) records.forEach((record, i) => (record[index] = point.read(marches[i].stepper.pressure)))
    for (; film && readPixels && film.times[frame] < time + step / 2; frame++) {
      const { scattered, incident } = split(marches.map(({ stepper }) => readPixels(stepper.pressure)))
      await film.sendFrame(frame, scattered, incident)
    }
    drive?.accelerate(time)
    for (const { stepper, inject } of marches) {
      stepper.takeGradient()
      if (stepper === whole) farEcho?.record(index, drive)
      stepper.advanceVelocity()
      inject?.(time)
      stepper.advancePressure()
    }
    drive?.compress(time + step)
    // Each derivative spreads over the whole grid, so an instability anywhere soon shows at its middle.
    if (!(Math.abs(whole.pressure[(grid.rows * grid.columns + grid.columns) / 2]) < BLOWN_UP)) return null
    await task.progress(index / steps)
  }

  const start = firstStep * step
  const [atSource, ...atProbes] = listeners.map(({ records }) => split(records))
  const lines = farEcho ? farEcho.lines(start) : linesOf(posed, [atSource.scattered], start, step)[0]
  const { trace, spectrum } = echoOf(posed, lines, farEcho !== null)
  const resample = resampler(posed.times, start, step)
  return {
    traces: [trace, ...atProbes.map(({ scattered }) => resample(scattered))],
    incidents: plan.isInjected ? atProbes.map(({ incident }) => resample(incident)) : undefined,
    spectrum,
    steps,
    step,
  }
}

/** The longest that is stable and accurate, and that fits a whole number of times between frames. */
function stepOf({ resolution, film }: PassTask, media: PaintedMedium[]): number {
  const { grid } = resolution
  const speed = Math.max(...media.map((medium) => fastestSpeed(grid, medium)))
  const viscosity = media[0].viscosity?.reduce((a, b) => Math.max(a, b))
  const longest = Math.min(resolution.step, STABILITY_MARGIN * stableStep(grid.spacing, speed, viscosity))
  return film ? film.times[1] / Math.ceil(film.times[1] / longest) : longest
}

/** Interpolates a record of the steps, which is silent before its start, at the wanted times. */
function resampler(times: Float64Array, start: number, step: number): (record?: Float64Array) => Float64Array {
  const stencils = Array.from(times, (time) => stencilAt((time - start) / step, POINT_RADIUS))
  return (record) =>
    Float64Array.from(stencils, ({ first, weights }) =>
      weights.reduce((sum, weight, i) => sum + weight * (record?.[first + i] ?? 0), 0),
    )
}
