import { isMap } from '@shared/analyses/sweep/run'
import type { SweepView } from '@shared/analyses/sweep/view'
import type { Figure, FigureStyle } from './figure'
import { drawSweepCurve } from './sweep-curve'
import { drawSweepMap } from './sweep-map'

/** `present` is the index of the point that is in the scene. */
export function drawSweep(view: SweepView, style: FigureStyle, present?: number): Figure {
  return (isMap(view.run) ? drawSweepMap : drawSweepCurve)(view, style, present)
}
