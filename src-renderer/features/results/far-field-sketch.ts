import { discExtent, type Stroke } from '@shared/figures/chart'
import { PHASE_RANGE } from '@shared/figures/far-field/chart'
import { phaseCurve, valueCurve, type AngleCurve } from '@shared/figures/far-field/curves'
import type { FarFieldView, ValueAxis } from '@shared/figures/far-field/view'
import { radians } from '@shared/geometry/vec'
import type { FarField } from '@shared/results/result'
import { WHOLE_TURN, type Sector } from '@shared/results/subject'
import type { PlotFrame } from '@renderer/plotting/plotly-axes'

type Projection = (angle: number, value: number) => [number, number]

/** A far field as SVG path data, to lay over the axes that Plotly has drawn: it cannot redraw at a drag's pace. */
export function sketchFarField(
  farField: FarField,
  view: FarFieldView,
  axis: ValueAxis,
  { margin, valueSpan, stripSpan }: PlotFrame,
  size: { width: number; height: number },
  sector: Sector = WHOLE_TURN,
): string {
  const width = size.width - margin.l - margin.r
  const height = size.height - margin.t - margin.b
  const yAt = (share: number): number => margin.t + (1 - share) * height
  const shareOf = (value: number, [least, most]: [number, number]): number => (value - least) / (most - least)

  function cartesian([low, high]: [number, number], range: [number, number]): Projection {
    return (angle, value) => [
      margin.l + width * shareOf(angle, [...sector]),
      yAt(low + (high - low) * shareOf(value, range)),
    ]
  }

  const polar: Projection = (angle, value) => {
    const [low, high] = valueSpan
    const { left, right, bottom, top } = discExtent(sector)
    const rim = Math.min(width / (right - left), ((high - low) * height) / (top - bottom))
    const share = shareOf(value, axis.range)
    const turn = radians(angle)
    return [
      margin.l + width / 2 + rim * (share * Math.cos(turn) - (left + right) / 2),
      yAt((low + high) / 2) - rim * (share * Math.sin(turn) - (bottom + top) / 2),
    ]
  }

  const { angles, drawn } = valueCurve(farField, axis, sector[0])
  const values = pathOf({ angles, values: drawn }, view.form === 'polar' ? polar : cartesian(valueSpan, axis.range))
  return view.phase ? values + pathOf(phaseCurve(farField, sector[0]), cartesian(stripSpan, PHASE_RANGE)) : values
}

function pathOf({ angles, values }: AngleCurve<number | null>, project: Projection): string {
  const steps = values.map((value, i) => {
    if (value === null) return ''
    const [x, y] = project(angles[i], value)
    return `${i === 0 || values[i - 1] === null ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`
  })
  return steps.join('')
}

export const DRAFT_LINE: Stroke = { colour: 'var(--caution)', width: 1.75, dashes: [], opacity: 1 }
