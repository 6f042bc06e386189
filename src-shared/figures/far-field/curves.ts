import { degrees } from '@shared/geometry/vec'
import type { FarField } from '@shared/results/result'
import type { ValueAxis } from './view'
import type { FigureStyle } from '@renderer/plotting/plotly-plot'

export type Pattern = { name: string; farField: FarField } & (
  | { role: 'result' }
  /** Drawn as a broad band under the result, so that both show where they agree. */
  | { role: 'reference' }
  /** `index` is its place among all pins, hidden ones too. It picks the line, unless the pin names one. */
  | { role: 'pin'; index: number; line?: number }
)

export interface Line {
  colour: string
  width: number
  /** Lengths of dashes and gaps, in pixels; none for a solid line. */
  dashes: number[]
  opacity: number
}

/** Values against angles in degrees. A null breaks the line. */
export interface Curve<Value = number> {
  angles: number[]
  values: Value[]
}

/** Of middling lightness, to show on white and on the dark theme. */
const PIN_COLOURS = ['#12936a', '#a855c7', '#e03e3e', '#1596b5', '#e0458b', '#7a9412', '#7d8590']
/** The dashes tell pins apart in greyscale. With one fewer than there are colours, 42 pins all differ. */
const PIN_DASHES = [
  [7, 3],
  [2, 2],
  [9, 2.5, 1.5, 2.5],
  [3.5, 3.5],
  [15, 4],
  [9, 2, 1.5, 2, 1.5, 2],
]

export function pinLine(index: number): Line {
  const dashes = PIN_DASHES[index % PIN_DASHES.length]
  return { colour: PIN_COLOURS[index % PIN_COLOURS.length], width: 1.75, dashes, opacity: 1 }
}

export const resultLine = ({ series }: FigureStyle): Line => ({ colour: series[0], width: 1.5, dashes: [], opacity: 1 })

/** A draft is only ever drawn in the window. */
export const DRAFT_LINE: Line = { colour: 'var(--caution)', width: 1.75, dashes: [], opacity: 1 }

export function lineOf(pattern: Pattern, style: FigureStyle): Line {
  if (pattern.role === 'pin') return pinLine(pattern.line ?? pattern.index)
  return pattern.role === 'result'
    ? resultLine(style)
    : { colour: style.series[1], width: 4.5, dashes: [], opacity: 0.6 }
}

/** From 0° round to 360°. `drawn` stops at the axis's foot: lower still, a polar curve would leave by the far side. */
export function valueCurve(farField: FarField, axis: ValueAxis): Curve & { drawn: number[] } {
  const open = axis.valuesOf(farField)
  const values = [...open, open[0]]
  return { angles: [...farField.angles, 360], values, drawn: values.map((value) => Math.max(value, axis.range[0])) }
}

/** The phase of F in degrees, broken where it wraps round and where F vanishes. */
export function phaseCurve({ angles, re, im }: FarField): Curve<number | null> {
  const curve: Curve<number | null> = { angles: [], values: [] }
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
