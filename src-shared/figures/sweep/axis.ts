import type { SweepView } from '@shared/analyses/sweep/view'
import { extremesOf, type Axis } from '@shared/figures/chart'

/** Whether the values are positive, span a factor of 3 or more, and stand in equal ratios, as third octaves nearly do. */
function areGeometric(values: readonly number[]): boolean {
  const ratio = values[1] / values[0]
  const [least, most] = extremesOf(values)
  return (
    values.length > 3 &&
    most >= 3 * least &&
    values.slice(1).every((value, i) => Math.abs(Math.log(value / values[i]) / Math.log(ratio) - 1) < 0.15)
  )
}

/** One of a sweep's axes, in its display unit and without a range. */
export function sweptAxis({ run, scales, logarithmic }: SweepView, index: number): Axis {
  const { values } = run.sweep.axes[index]
  const [least, most] = extremesOf(values)
  const isAngle = run.variables[index].quantity === 'angle'
  const log = least > 0 && !isAngle && ((index === 0 ? logarithmic : undefined) ?? areGeometric(values))
  const step = isAngle && most - least >= 180 ? 45 * Math.ceil((most - least) / 360) : undefined
  return { title: scales[index].title, log, step }
}
