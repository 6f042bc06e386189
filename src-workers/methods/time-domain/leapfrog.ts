import {
  complex,
  complexVector,
  entry,
  minus,
  over,
  plus,
  scaled,
  times,
  type ComplexVector,
} from '@workers/math/complex'
import { March, type MarchSetting } from './march'

/** The highest frequency that is stable, times the step. */
export const LEAPFROG_REACH = 2

/**
 * Centred differences in time. A drive whose phase advances by θ in a step, where k Δt = 2 sin(θ/2), meets exactly the
 * Helmholtz equation of wavenumber k; the boundary is scaled by c = cos(θ/2) to be exact then too.
 *
 * The boundary's states follow the trapezoidal rule, and their sum is averaged over three steps with the weights 1/4,
 * 1/2, 1/4. So a boundary that only absorbs still only absorbs, at any step. The mode's next value, which that average
 * needs, is extrapolated; that changes the circle's inertia a little, and neither gives energy nor takes it.
 */
export class Leapfrog extends March {
  private readonly cosine: number
  /** Each state h follows h ← decay · h + gain · a, and the sum is Re Σ h + instant · a. */
  private readonly states: ComplexVector
  private readonly decays: ComplexVector
  private readonly gains: ComplexVector
  private readonly instants: Float64Array
  /** For each mode: Re Σ h now, and a and the sum one step ago. */
  private readonly histories: Float64Array
  private readonly lastModes: Float64Array
  private readonly lastSums: Float64Array
  private readonly memory: Float64Array

  constructor(setting: MarchSetting, highest: number) {
    const { equation, radiation, step, wavenumber } = setting
    const cosine = Math.sqrt(1 - ((wavenumber * step) / 2) ** 2)
    super(setting, equation.dynamics(highest, wavenumber, step / (2 * cosine)))
    this.cosine = cosine
    const { starts, poles, weights } = radiation
    ;[this.states, this.decays, this.gains] = [0, 1, 2].map(() => complexVector(poles.re.length))
    ;[this.instants, this.histories, this.lastModes, this.lastSums, this.memory] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(starts.length - 1),
    )
    this.instants.forEach((_, q) => {
      for (let i = starts[q]; i < starts[q + 1]; i++) {
        const half = scaled(entry(poles, i), step / (2 * cosine))
        const decay = over(plus(complex(1), half), minus(complex(1), half))
        const instant = over(scaled(entry(weights, i), step / (2 * cosine ** 3)), minus(complex(1), half))
        ;({ re: this.decays.re[i], im: this.decays.im[i] } = decay)
        ;({ re: this.gains.re[i], im: this.gains.im[i] } = times(plus(decay, complex(1)), instant))
        this.instants[q] += instant.re
      }
    })
  }

  advance(): void {
    const { field, velocity, forces } = this
    const { step } = this.setting
    this.remember(this.modes())
    this.accelerate(1 / this.cosine, this.memory)
    for (let i = 0; i < field.length; i++) velocity[i] += step * forces[i]
    this.dynamics.filter?.apply(velocity, step)
    for (let i = 0; i < field.length; i++) field[i] += step * velocity[i]
    this.steps++
    this.driveAt(this.time)
  }

  energy(): number {
    return this.energyWith(this.setting.step)
  }

  private remember(modes: Float64Array): void {
    const { instants, histories, lastModes, lastSums, memory } = this
    const { starts } = this.setting.radiation
    const { re, im } = this.states
    const { re: decayRe, im: decayIm } = this.decays
    const { re: gainRe, im: gainIm } = this.gains
    const twiceCosine = 4 * this.cosine ** 2 - 2
    for (let q = 0; q < modes.length; q++) {
      const mode = modes[q]
      let history = 0
      for (let i = starts[q], end = starts[q + 1]; i < end; i++) {
        const next = decayRe[i] * re[i] - decayIm[i] * im[i] + gainRe[i] * mode
        im[i] = decayRe[i] * im[i] + decayIm[i] * re[i] + gainIm[i] * mode
        history += re[i] = next
      }
      const sum = histories[q] + instants[q] * mode
      memory[q] = (history + instants[q] * (twiceCosine * mode - lastModes[q]) + 2 * sum + lastSums[q]) / 4
      histories[q] = history
      lastModes[q] = mode
      lastSums[q] = sum
    }
  }
}
