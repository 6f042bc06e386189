import { isMap } from '@shared/analyses/sweep/run'
import type { SweepView } from '@shared/analyses/sweep/view'
import type { Figure, FigureStyle } from '@renderer/plotting/plotly-plot'
import { drawSweepCurve } from './curve'
import { drawSweepMap } from './map'

/** `present` is the index of the point that is in the scene. */
export function drawSweep(view: SweepView, style: FigureStyle, present?: number): Figure {
  return (isMap(view.run) ? drawSweepMap : drawSweepCurve)(view, style, present)
}
