// The pulse without the obstacles, summed over frequency, for a scene in which it has no closed form.
import { withWavenumber } from '@shared/document/quantities'
import { fromPair } from '@shared/geometry/vec'
import { problemOf } from '@shared/model/problem'
import { realMatrix } from '@workers/linalg/matrix'
import { complex, scaled, times, type Complex } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import { fourierSum } from './fourier-sum'
import { driveAt, type PulseProblem } from './problem'
import { silenceOf } from './ringing'
import { directTerms } from './source'

export interface BareLine {
  wavenumber: number
  /** Of the harmonic field, in the sum. */
  weight: Complex
  wave: IncidentWave
}

/** The trapezoidal rule over the band, less `leftOut` of the signal, for a pulse that is silent outside a span of time. */
export function bareLines(problem: PulseProblem, span: number, leftOut: number): BareLine[] {
  const { scene, band, harmonic } = problem
  const step = (2 * Math.PI) / span
  const { low, high } = band.edges(leftOut)
  const first = Math.max(1, Math.floor(low / step))
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, i) => {
    const wavenumber = (first + i) * step
    const bare = problemOf({ ...scene, obstacles: [], wave: withWavenumber(scene.wave, wavenumber) })
    return {
      wavenumber,
      weight: scaled(driveAt(problem, wavenumber), step / Math.PI),
      wave: harmonic.domain.incidentWave(bare),
    }
  })
}

/** A ground's surface wave trails behind the pulse, so the sum's period is this many times what is listened to. */
const ROOM = 3

/** At each probe; null on a source. */
export function bareTraces(problem: PulseProblem): (Float64Array | null)[] {
  const { model, timeline, tolerance, earliest } = problem
  const { duration, passed, headStart, contact } = timeline
  const precursor = contact - earliest
  const lines = bareLines(problem, ROOM * (Math.max(duration, passed) + precursor + silenceOf(problem)), tolerance / 50)
  const spectra = realMatrix(2 * lines.length, model.probes.length)
  const sample = new Float64Array(6)
  lines.forEach(({ weight, wave }, j) => {
    model.probes.forEach(([x, y], i) => {
      wave.sample(x, y, sample)
      const { re, im } = times(weight, complex(sample[0], sample[1]))
      spectra.re[2 * j * spectra.columns + i] = re
      spectra.re[(2 * j + 1) * spectra.columns + i] = im
    })
  })
  const wavenumbers = lines.map(({ wavenumber }) => wavenumber)
  const terms = directTerms(model, timeline)
  return fourierSum(spectra, wavenumbers, problem.times).map((trace, i) => {
    const arrival = Math.min(...terms.map(({ source }) => source.rangeOf(fromPair(model.probes[i])))) - headStart
    // The sum repeats, so a probe that the pulse reaches outside the listening would hear one of the repeats.
    const isUnheard = arrival - precursor > duration || arrival < -duration
    return isUnheard ? trace.fill(0) : trace.every(Number.isFinite) ? trace : null
  })
}
