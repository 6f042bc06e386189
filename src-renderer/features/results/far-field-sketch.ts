import { radians } from '@shared/geometry/vec'
import type { FarField } from '@shared/results/result'
import { PHASE_RANGE, type PlotFrame } from '@renderer/plotting/plotly-axes'
import { phaseCurve, valueCurve, type Curve } from '@shared/figures/far-field/curves'
import type { FarFieldView, ValueAxis } from '@shared/figures/far-field/view'

type Projection = (angle: number, value: number) => [number, number]

/** A far field as SVG path data, to lay over the axes that Plotly has drawn: it cannot redraw at a drag's pace. */
export function sketchFarField(
  farField: FarField,
  view: FarFieldView,
  axis: ValueAxis,
  { margin, valueSpan, phaseSpan }: PlotFrame,
  size: { width: number; height: number },
): string {
  const width = size.width - margin.l - margin.r
  const height = size.height - margin.t - margin.b
  const yAt = (share: number): number => margin.t + (1 - share) * height
  const shareOf = (value: number, [least, most]: [number, number]): number => (value - least) / (most - least)

  function cartesian([low, high]: [number, number], range: [number, number]): Projection {
    return (angle, value) => [margin.l + (width * angle) / 360, yAt(low + (high - low) * shareOf(value, range))]
  }

  const polar: Projection = (angle, value) => {
    const [low, high] = valueSpan
    const radius = (Math.min(width, (high - low) * height) / 2) * shareOf(value, axis.range)
    const turn = radians(angle)
    return [margin.l + width / 2 + radius * Math.cos(turn), yAt((low + high) / 2) - radius * Math.sin(turn)]
  }

  const { angles, drawn } = valueCurve(farField, axis)
  const values = pathOf({ angles, values: drawn }, view.form === 'polar' ? polar : cartesian(valueSpan, axis.range))
  return view.phase ? values + pathOf(phaseCurve(farField), cartesian(phaseSpan, PHASE_RANGE)) : values
}

function pathOf({ angles, values }: Curve<number | null>, project: Projection): string {
  const steps = values.map((value, i) => {
    if (value === null) return ''
    const [x, y] = project(angles[i], value)
    return `${i === 0 || values[i - 1] === null ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`
  })
  return steps.join('')
}
