import type { Scene } from '@shared/document/schema'
import { polar, vec } from '@shared/geometry/vec'
import type { BoundaryReport } from '@shared/results/result'
import { posePulse, withBodies, type PulseProblem } from '@workers/analyses/pulse/problem'
import { wallDrive } from '@workers/analyses/pulse/wall-drive'
import { wallPoints } from '@workers/coupling/placed-scatterer'
import { bodyGrids } from '@workers/discretisation/body-grids'
import { planCellSizes } from '@workers/discretisation/cell-sizes'
import { asRefusal } from '@workers/discretisation/scheme'
import { complexVector } from '@workers/math/complex'
import { checkedSeconds } from '@workers/methods/time-domain/marched-pass'
import { planMarch, type MarchPlan } from '@workers/methods/time-domain/plan'
import type { BodyFrame } from '@workers/scatterer/frame'
import type { GridReader } from '@workers/scatterer/grid-reader'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { patchSpecs, withGrids, withSettings } from './grids'

/** One march's circle, over the body's radius, its boundary, and its degree above the planned one. */
export interface Enclosure {
  radius: number
  type: BoundaryReport
  raise: number
}

export interface RingRecord {
  periods: number[]
  /** The scattered field round the ring, at each time. */
  values: Float64Array[]
  cells: number
  unknowns: number
  seconds: number
}

interface Prepared {
  plan: MarchPlan
  reader: GridReader
}

/** The grids resolve this multiple of a Ricker wavelet's central frequency. */
const STRONG_BAND = 2
const GRID_TOLERANCE = 1e-3
const BOUNDARY_ACCURACY = 1e-8
const SAMPLES_PER_PERIOD = 16
/** A record divides evenly into this many intervals, each of which is a row of the study. */
export const SPELLS = 30

/** Listens to a Ricker pulse's echo on a ring between the body and the closest boundary. Lengths are in the body's radii. */
export class RingListener {
  readonly radii: number[]
  readonly ring: number
  /** From so far out, nothing returns to the ring in time. */
  readonly enlarged: number
  private readonly pulse: PulseProblem
  private readonly frame: BodyFrame
  private readonly wavenumber: number
  private readonly duration: number

  constructor(
    scene: Scene,
    radii: number[] | undefined,
    private readonly cache: FactorisationCache,
  ) {
    this.pulse = withBodies(
      posePulse({ ...scene, probes: [], solver: {} }, { waveform: { type: 'ricker' }, tolerance: 1e-6 }),
    )
    const [{ outline, requirements, frame }] = bodyGrids(this.pulse.harmonic, 0)
    ;[this.frame, this.wavenumber] = [frame, requirements.wavenumber]
    this.radii = radii ?? [planCellSizes(outline, requirements).radius]
    this.ring = (1 + this.radii[0]) / 2
    // The pulse passes the body, and what the boundary reflects crosses the circle.
    this.duration = this.pulse.timeline.signal.length / frame.length + 2 + 2 * Math.max(...this.radii)
    this.enlarged = (this.duration + 1 + this.ring) / 2
  }

  /** A march for each. All take one step, so that its error cancels between them. */
  prepare(enclosures: Enclosure[]): (() => RingRecord)[] {
    const samples = SPELLS * Math.ceil((SAMPLES_PER_PERIOD * this.duration * this.wavenumber) / (2 * Math.PI * SPELLS))
    const interval = this.duration / samples
    const all = enclosures.map((enclosure) => this.planned(enclosure, interval / 4))
    const steps = Math.max(4, ...all.map(({ plan }) => Math.ceil(interval / plan.stableStep)))
    checkedSeconds(samples * steps * all.reduce((sum, { plan }) => sum + plan.secondsPerStep, 0))
    return all.map((prepared) => () => this.record(prepared, samples, steps))
  }

  private planned({ radius, type, raise }: Enclosure, longestStep: number): Prepared {
    const { harmonic } = this.pulse
    const strong = { ...harmonic, wavenumber: STRONG_BAND * harmonic.wavenumber }
    const problem = withGrids(withSettings(strong, { boundary: type, tolerance: GRID_TOLERANCE }), () => ({
      radius: radius * this.frame.length,
    }))
    try {
      const [{ buildGrid }] = patchSpecs(problem, { degreeOf: (p) => p + raise }, BOUNDARY_ACCURACY, this.cache)
      const { system, reader } = buildGrid()
      const { wavenumber } = this
      return {
        reader,
        plan: planMarch(system, { integrator: 'leapfrog', wavenumber, accuracy: BOUNDARY_ACCURACY, longestStep }),
      }
    } catch (error) {
      throw asRefusal(harmonic, error)
    }
  }

  private record({ plan, reader }: Prepared, samples: number, steps: number): RingRecord {
    const started = performance.now()
    const { pulse, frame, ring, wavenumber } = this
    const count = Math.ceil(4 * wavenumber * ring) + 32
    const evaluators = Array.from({ length: count }, (_, i) =>
      reader.evaluatorAt(polar(ring, (2 * Math.PI * i) / count), vec(1, 0)),
    )
    const wall = wallPoints({ scatterer: { wallNodes: plan.equation.wall }, frame })
    const march = plan.start(
      this.duration / (samples * steps),
      wallDrive(pulse, wall, pulse.timeline.contact, frame.length),
    )
    const field = { re: march.field, im: new Float64Array(march.field.length) }
    // Until the pulse's peak has met the wall there is no wave to hold the field against.
    const arrived = pulse.timeline.signal.length / (2 * frame.length) + 2
    const periods: number[] = []
    const values = Array.from({ length: samples }, () => {
      for (let n = 0; n < steps; n++) march.advance()
      if (march.time > arrived) march.check()
      periods.push((march.time * wavenumber) / (2 * Math.PI))
      const value = complexVector(count)
      const slope = complexVector(count)
      evaluators.forEach((evaluate, i) => evaluate?.(field, value, slope, i))
      return value.re
    })
    const cells = reader.picture().figures.patches
    return { periods, values, cells, unknowns: field.re.length, seconds: (performance.now() - started) / 1000 }
  }
}
