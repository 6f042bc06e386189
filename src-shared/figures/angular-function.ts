import { boundaryName } from '@shared/results/result'
import type { SolvedScene } from '@shared/results/solved-scene'
import type { AngularFunction } from '@shared/solver-api'
import { obstacleName } from '@shared/text/scene-names'
import { caption, cautionsOn, toneOf } from './captions'
import { ANGLE_AXIS, type LineChart } from './chart'
import type { Figure } from './figure'
import { styledCurves } from './line-plot'

export function functionName({ family, term }: AngularFunction): string {
  return family + String(term).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])
}

/** One function at a time, since the terms differ in size by orders of magnitude. */
export function angularChart(shown: AngularFunction): LineChart {
  const closed = (values: number[]): number[] => [...values, values[0]]
  const x = [...shown.angles, 360]
  const re = closed(shown.re)
  const im = closed(shown.im)
  const lines = [
    { name: 'Real', x, y: re },
    { name: 'Imaginary', x, y: im },
    { name: 'Magnitude', x, y: re.map((_, i) => Math.hypot(re[i], im[i])) },
  ]
  return { kind: 'line', x: ANGLE_AXIS, y: { title: `${functionName(shown)}(θ)` }, series: styledCurves(lines) }
}

export function angularFigure({ scene, result }: SolvedScene, obstacle: number, shown: AngularFunction): Figure {
  return {
    id: 'angular-function',
    label: 'Angular function',
    caption: caption(
      `${functionName(shown)} around ${obstacleName(scene.obstacles[obstacle], obstacle)}`,
      boundaryName(result.grids[obstacle].boundary),
      toneOf(scene.wave),
      ...cautionsOn(result),
    ),
    plot: angularChart(shown),
  }
}
