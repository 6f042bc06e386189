import { complexVector, entry, section, times, type ComplexVector } from '@workers/math/complex'
import type { IncidentWave } from '@workers/waves/incident'
import { modeCount, type ModalCircle } from '@workers/waves/modal-circle'
import { translations } from '@workers/waves/translation'
import type { Cylinder } from './cylinders'
import { strongModeInverse, type EarlierPass } from './preconditioner'
import { modeResponses } from './response'

/**
 * (I − RT)c = Ra for the outgoing coefficients c of all cylinders, end to end: a is the incident wave, T carries
 * each cylinder's wave to the others, and R reflects. In scaled waves RT is compact, so high orders do no harm.
 */
export interface MultipoleSystem {
  /** Ra. */
  singleScattering: ComplexVector
  /** Writes (I − RT)c to `out`. */
  apply(outgoing: ComplexVector, out: ComplexVector): void
  /** Roughly (I − RT)⁻¹ times a vector. */
  precondition(vector: ComplexVector): ComplexVector
  /** A view for each cylinder. */
  split(vector: ComplexVector): ComplexVector[]
  /** The Fourier coefficients of the total field on each wall. */
  onWalls(outgoing: ComplexVector): ComplexVector[]
  absorption(outgoing: ComplexVector): number
}

export function multipoleSystem(
  wavenumber: number,
  circles: (Cylinder & ModalCircle)[],
  incident: IncidentWave,
  accuracy: number,
  earlier?: EarlierPass,
): MultipoleSystem {
  const responses = circles.flatMap((circle) => {
    const byOrder = modeResponses(circle, wavenumber, circle.highestMode)
    return [...byOrder.slice(1).reverse(), ...byOrder]
  })
  const reflectionRe = Float64Array.from(responses, ({ reflection }) => reflection.re)
  const reflectionIm = Float64Array.from(responses, ({ reflection }) => reflection.im)
  const coupling = translations(wavenumber, circles, () => true, accuracy)

  function split(vector: ComplexVector): ComplexVector[] {
    let end = 0
    return circles.map(modeCount).map((count) => section(vector, (end += count) - count, count))
  }

  function incidentModes(): ComplexVector {
    const modes = complexVector(responses.length)
    split(modes).forEach((part, i) => {
      const { re, im } = incident.regularCoefficients(circles[i])
      part.re.set(re)
      part.im.set(im)
    })
    return modes
  }

  /** All that reaches each cylinder, as regular coefficients. */
  function arriving(outgoing: ComplexVector): ComplexVector {
    const regular = incidentModes()
    coupling.addTo(split(outgoing), split(regular))
    return regular
  }

  /** Turns regular coefficients into outgoing ones, in place. */
  function reflect(modes: ComplexVector): ComplexVector {
    for (let i = 0; i < responses.length; i++) {
      const re = modes.re[i]
      modes.re[i] = reflectionRe[i] * re - reflectionIm[i] * modes.im[i]
      modes.im[i] = reflectionRe[i] * modes.im[i] + reflectionIm[i] * re
    }
    return modes
  }

  return {
    singleScattering: reflect(incidentModes()),
    precondition: strongModeInverse(wavenumber, circles, { re: reflectionRe, im: reflectionIm }, earlier),
    split,
    apply(outgoing, out) {
      out.re.fill(0)
      out.im.fill(0)
      coupling.addTo(split(outgoing), split(out))
      reflect(out)
      for (let i = 0; i < responses.length; i++) {
        out.re[i] = outgoing.re[i] - out.re[i]
        out.im[i] = outgoing.im[i] - out.im[i]
      }
    },
    onWalls(outgoing) {
      const regular = arriving(outgoing)
      const totals = responses.map(({ onWall }, i) => times(onWall, entry(regular, i)))
      return split({ re: Float64Array.from(totals, ({ re }) => re), im: Float64Array.from(totals, ({ im }) => im) })
    },
    absorption(outgoing) {
      const regular = arriving(outgoing)
      return responses.reduce(
        (sum, { absorption }, i) => sum + absorption * (regular.re[i] ** 2 + regular.im[i] ** 2),
        0,
      )
    },
  }
}
