import { distance, fromPair, toPair } from '@shared/geometry/vec'
import { peakOf } from '@workers/analyses/pulse/fourier-sum'
import type { PosedPulse, PulseContext, Recording } from '@workers/analyses/pulse/problem'
import { incidentTerms, incidentTrace, withImages, type IncidentTerm } from '@workers/analyses/pulse/source'
import { MethodRefusal, refine, type Estimate } from '@workers/refinement/refine'
import { absorbedPlanePulse } from './absorbed-wave'
import { StreamedFilm } from './film'
import { marchPass, type KSpacePass } from './pass'
import { checkCost, REFINEMENT, secondsOf, type KSpacePlan, type Resolution } from './plan'

interface Pass extends KSpacePass {
  resolution: Resolution
  rate?: undefined
}

const STOPPING = { stalledRatio: 0.8, settlingError: Infinity, retriesConstrained: false }
/** At an interface the error may fall only as the cell, and is then this many times the change between passes. */
const MARGIN = 1 / (REFINEMENT - 1)
/** Of the tolerance. Every pass ends the echo's band and fades its record alike, so none shows that error. */
const SHARED_ERROR = 1 / 20
/** A trace weaker than this share of the strongest is held against that share, and not against its own peak. */
const FAINTEST = 1e-3
/** Of the signal: a trace that vanishes by symmetry holds only round-off, far below this. */
const SILENCE = 1e-10
/** An unstable pass is tried again with its step halved, this often. */
const RETRIES = 2
/** An echo that is above this many tolerances when the listening ends leaves its spectrum incomplete. */
const LINGERING = 10
/** A fit to the law of absorption that is worse than this is reported. */
const NOTABLE_MISFIT = 0.02

/** Marches by the k-space method on ever finer grids until two agree. */
export async function recordInKSpace(posed: PosedPulse, plan: KSpacePlan, context: PulseContext): Promise<Recording> {
  const { tolerance, frames } = posed
  // One pass would have no estimate, so the second must be within the limits too.
  checkCost(plan, plan.resolutions[1])
  const terms = termsOf(posed, plan)
  const film = plan.window && new StreamedFilm(posed, plan.window, terms, context.send)
  let steps = 0
  let passes = 0
  let lastStep = Infinity
  let latest: Pass | undefined

  async function solveAt(resolution: Resolution, isFirst: boolean): Promise<Pass> {
    checkCost(plan, resolution)
    const minutes = Math.round(secondsOf(plan, resolution) / 60)
    const wait = minutes > 0 ? `, about ${minutes} min` : ''
    const activity = `Pass ${++passes}, on ${resolution.grid.columns} × ${resolution.grid.rows} cells${wait}`
    for (let retry = 0; retry <= RETRIES; retry++) {
      const step = Math.min(resolution.step, lastStep / REFINEMENT) / 2 ** retry
      const pass = await marchPass({
        posed,
        plan,
        terms,
        resolution: { ...resolution, step },
        film: isFirst && !frames?.drafts ? undefined : film,
        progress: (fraction) => context.progress(fraction, activity),
      })
      if (!pass) continue
      steps += pass.steps
      lastStep = pass.step
      return (latest = { ...pass, resolution })
    }
    const message = 'the k-space method is unstable on contrasts as strong as these'
    throw new MethodRefusal([{ path: ['pulse', 'method'], message }])
  }

  const { estimate, shortfall } = await refine<Pass, Estimate>(
    { series: [plan.resolutions], solveAt },
    {
      ...STOPPING,
      tolerance,
      difference: (previous, current) => MARGIN * difference(posed, previous, current),
      estimate: (_, __, remaining) => ({
        error: remaining + SHARED_ERROR * tolerance,
        cause: 'finer grids still change the traces',
        floor: 0,
      }),
      // The frames are those of the last pass, so the traces are too.
      supersedes: () => true,
    },
  )
  if (!latest || !estimate) throw new Error('The k-space method gave no estimate.')
  const { columns, rows, spacing } = latest.resolution.grid
  const { traces, spectrum } = latest
  return {
    traces,
    incidents: incidentsOf(posed, terms, latest),
    spectrum,
    heardAt: plan.heardAt && toPair(plan.heardAt),
    grid: { columns, rows, spacing, timeStep: latest.step / posed.speed },
    errorEstimate: { error: estimate.error, cause: shortfall ?? estimate.cause },
    steps,
    warnings: warningsOf(posed, plan, traces[0]),
  }
}

function termsOf(posed: PosedPulse, { isInjected, heardAt, absorption }: KSpacePlan): IncidentTerm[] | null {
  if (isInjected) return null
  if (!heardAt) return incidentTerms(posed.model, posed.timeline)
  return withImages([{ source: absorbedPlanePulse(posed, absorption.wavenumberInFluid), strength: 1 }], posed.model)
}

/** The field is infinite on a source, whatever the grid makes of it. */
const isOnSource = ({ model }: PosedPulse, probe: number): boolean =>
  model.excitation.pointSources.some((source) => distance(fromPair(source), fromPair(model.probes[probe])) === 0)

function incidentsOf(posed: PosedPulse, terms: IncidentTerm[] | null, { incidents }: Pass): Recording['incidents'] {
  return posed.model.probes.map((probe, i) =>
    isOnSource(posed, i) ? null : terms ? incidentTrace(terms, fromPair(probe), posed.times) : (incidents?.[i] ?? null),
  )
}

/** The largest change of the echo, a scattered trace or a marched incident one, over its peak. */
function difference(posed: PosedPulse, previous: Pass, current: Pass): number {
  const groupsOf = ({ traces, incidents = [] }: Pass): Float64Array[][] => [
    traces.slice(0, 1),
    traces.slice(1),
    incidents.filter((_, probe) => !isOnSource(posed, probe)),
  ]
  const before = groupsOf(previous)
  const changes = groupsOf(current).flatMap((traces, group) => {
    const peaks = traces.map(peakOf)
    const least = Math.max(
      FAINTEST * Math.max(0, ...peaks),
      SILENCE * (group === 0 ? Math.sqrt(posed.timeline.period) : 1),
    )
    return traces.map((trace, i) => {
      const change = peakOf(trace.map((value, sample) => value - before[group][i][sample]))
      return change && change / Math.max(peaks[i], least)
    })
  })
  return Math.max(...changes)
}

function warningsOf(posed: PosedPulse, { materials, absorption, window }: KSpacePlan, echo: Float64Array): string[] {
  const { timeline, times, tolerance, frames } = posed
  const lingering = peakOf(echo.filter((_, i) => times[i] > timeline.duration - timeline.period)) / peakOf(echo)
  const warnings = [
    lingering > LINGERING * tolerance &&
      `The echo is still at ${lingering.toExponential(1)} of its peak when listening ends, so its spectrum is blurred; listen for longer.`,
    materials.ofBodies.some(({ loss }) => loss > 0) &&
      "A body's loss is modelled by relaxation, so its speed is the given one at the scene's frequency and rises with frequency, as a real material's does.",
    absorption.misfit > NOTABLE_MISFIT &&
      `Relaxation follows the law of absorption only to ${Math.ceil(100 * absorption.misfit)} % over the pulse's band, which the error estimate leaves out.`,
    window !== frames?.window && 'The view is far larger than the scene, so the frames cover only the part round it.',
  ]
  return warnings.filter((warning) => warning !== false)
}
