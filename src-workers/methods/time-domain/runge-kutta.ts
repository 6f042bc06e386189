import { complexVector, type ComplexVector } from '@workers/math/complex'
import { March, type MarchSetting } from './march'

/** The highest frequency that is stable, times the step. */
export const RUNGE_KUTTA_REACH = Math.sqrt(3)

/** Williamson's (11), of third order: q ← keep · q + Δt f, then x ← x + share · q, which brings x to `end` of the step. */
export const WILLIAMSON_STAGES = [
  { keep: 0, share: 1 / 3, end: 1 / 3 },
  { keep: -5 / 9, share: 15 / 16, end: 3 / 4 },
  { keep: -153 / 128, share: 8 / 15, end: 1 },
]

/** The field, its rate and the boundary's states as one system of first order, each with one more register. */
export class RungeKutta extends March {
  private readonly fieldChange: Float64Array
  private readonly velocityChange: Float64Array
  private readonly states: ComplexVector
  private readonly stateChange: ComplexVector
  private readonly memory: Float64Array

  constructor(setting: MarchSetting, highest: number) {
    super(setting, setting.equation.dynamics(highest, setting.wavenumber, 0))
    const { starts, poles } = setting.radiation
    ;[this.fieldChange, this.velocityChange] = [0, 1].map(() => new Float64Array(this.field.length))
    ;[this.states, this.stateChange] = [0, 1].map(() => complexVector(poles.re.length))
    this.memory = new Float64Array(starts.length - 1)
  }

  advance(): void {
    const { field, velocity, forces, fieldChange, velocityChange } = this
    const { step } = this.setting
    for (const { keep, share, end } of WILLIAMSON_STAGES) {
      this.remember(this.modes(), keep, share)
      this.accelerate(1, this.memory)
      for (let i = 0; i < field.length; i++) {
        field[i] += share * (fieldChange[i] = keep * fieldChange[i] + step * velocity[i])
        velocity[i] += share * (velocityChange[i] = keep * velocityChange[i] + step * forces[i])
      }
      this.driveAt(this.time + end * step)
    }
    this.dynamics.filter?.apply(velocity, step)
    this.steps++
  }

  energy(): number {
    return this.energyWith(0)
  }

  /** Sums the states as they stand, and takes them through the stage. */
  private remember(modes: Float64Array, keep: number, share: number): void {
    const { step, radiation } = this.setting
    const { starts, poles, weights } = radiation
    const { re, im } = this.states
    const change = this.stateChange
    for (let q = 0; q < modes.length; q++) {
      let sum = 0
      for (let i = starts[q], end = starts[q + 1]; i < end; i++) {
        sum += re[i]
        const rateRe = poles.re[i] * re[i] - poles.im[i] * im[i] + weights.re[i] * modes[q]
        const rateIm = poles.re[i] * im[i] + poles.im[i] * re[i] + weights.im[i] * modes[q]
        re[i] += share * (change.re[i] = keep * change.re[i] + step * rateRe)
        im[i] += share * (change.im[i] = keep * change.im[i] + step * rateIm)
      }
      this.memory[q] = sum
    }
  }
}
