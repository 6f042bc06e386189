import type { Stroke } from '@shared/figures/chart'
import { comparisonStroke, REFERENCE_STROKE, RESULT_STROKE, variantStroke } from '@shared/figures/strokes'
import { degrees } from '@shared/geometry/vec'
import type { FarField } from '@shared/results/result'
import type { ValueAxis } from './view'

export type Pattern = { name: string; farField: FarField } & (
  | { role: 'result' | 'reference' }
  /** `index` is its place among all pins, hidden ones too. It picks the line, unless the pin names one. */
  | { role: 'pin'; index: number; line?: number }
  | { role: 'variant'; index: number }
)

/** Values against angles in degrees. A null breaks the line. */
export interface AngleCurve<Value = number> {
  angles: number[]
  values: Value[]
}

export function strokeOf(pattern: Pattern): Stroke {
  if (pattern.role === 'pin') return comparisonStroke(pattern.line ?? pattern.index)
  if (pattern.role === 'variant') return variantStroke(pattern.index)
  return pattern.role === 'result' ? RESULT_STROKE : REFERENCE_STROKE
}

/** From 0° round to 360°. `drawn` stops at the axis's foot: lower still, a polar curve would leave by the far side. */
export function valueCurve(farField: FarField, axis: ValueAxis): AngleCurve & { drawn: number[] } {
  const open = axis.valuesOf(farField)
  const values = [...open, open[0]]
  return { angles: [...farField.angles, 360], values, drawn: values.map((value) => Math.max(value, axis.range[0])) }
}

/** The phase of F in degrees, broken where it wraps round and where F vanishes. */
export function phaseCurve({ angles, re, im }: FarField): AngleCurve<number | null> {
  const curve: AngleCurve<number | null> = { angles: [], values: [] }
  let previous: number | null = null
  for (const [step, angle] of [...angles, 360].entries()) {
    const i = step % angles.length
    const phase = re[i] === 0 && im[i] === 0 ? null : degrees(Math.atan2(im[i], re[i]))
    if (phase !== null && previous !== null && Math.abs(phase - previous) > 180) {
      curve.angles.push(angle)
      curve.values.push(null)
    }
    curve.angles.push(angle)
    curve.values.push(phase)
    previous = phase
  }
  return curve
}
