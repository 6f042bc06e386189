import { extremesOf, type Stroke } from '@shared/figures/chart'
import { comparisonStroke, REFERENCE_STROKE, RESULT_STROKE, variantStroke } from '@shared/figures/strokes'
import { degrees } from '@shared/geometry/vec'
import type { FarField } from '@shared/results/result'
import { angleFrom } from '@shared/results/subject'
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

/**
 * The places of a far field's values in the order of their angles from `start`, with those angles. A whole turn ends
 * where it began, and a null stands in each gap where directions are not in the fluid.
 */
function pathThrough({ angles }: FarField, start: number): { angle: number; index: number | null }[] {
  const path = angles
    .map((angle, index) => ({ angle: angleFrom(start, angle), index }))
    .sort((a, b) => a.angle - b.angle)
  if (path.length === 0) return []
  const closed = [...path, { ...path[0], angle: path[0].angle + 360 }]
  const [step] = extremesOf(path.map(({ angle }, i) => closed[i + 1].angle - angle))
  return closed.flatMap((stop, i) => {
    if (i === 0 || stop.angle - closed[i - 1].angle < 1.5 * step) return [stop]
    return i === path.length ? [] : [{ angle: stop.angle, index: null }, stop]
  })
}

/** `drawn` stops at the axis's foot: lower still, a polar curve would leave by the far side. */
export function valueCurve(farField: FarField, axis: ValueAxis, start = 0): AngleCurve & { drawn: (number | null)[] } {
  const known = axis.valuesOf(farField)
  const path = pathThrough(farField, start)
  return {
    angles: path.map(({ angle }) => angle),
    values: path.map(({ index }) => (index === null ? NaN : known[index])),
    drawn: path.map(({ index }) => (index === null ? null : Math.max(known[index], axis.range[0]))),
  }
}

/** The phase of F in degrees, broken where it wraps round and where F vanishes. */
export function phaseCurve(farField: FarField, start = 0): AngleCurve<number | null> {
  const { re, im } = farField
  const curve: AngleCurve<number | null> = { angles: [], values: [] }
  let previous: number | null = null
  for (const { angle, index: i } of pathThrough(farField, start)) {
    const phase = i === null || (re[i] === 0 && im[i] === 0) ? null : degrees(Math.atan2(im[i], re[i]))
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
