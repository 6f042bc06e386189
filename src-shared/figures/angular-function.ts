import type { AngularFunction } from '@shared/solver-api'
import type { Figure, FigureStyle } from '@renderer/plotting/plotly-plot'
import { drawLines } from './line-plot'

export function functionName({ family, term }: AngularFunction): string {
  return family + String(term).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])
}

/** One function at a time, since the terms differ in size by orders of magnitude. */
export function drawAngularFunction(shown: AngularFunction, style: FigureStyle): Figure {
  const closed = (values: number[]): number[] => [...values, values[0]]
  const x = [...shown.angles, 360]
  const re = closed(shown.re)
  const im = closed(shown.im)
  const lines = [
    { name: 'Real', x, y: re },
    { name: 'Imaginary', x, y: im },
    { name: 'Magnitude', x, y: re.map((_, i) => Math.hypot(re[i], im[i])) },
  ]
  return drawLines(
    lines,
    { title: 'Angle (°)', range: [0, 360], dtick: 90 },
    { title: `${functionName(shown)}(θ)` },
    style,
  )
}
