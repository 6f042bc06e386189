import type { Pin } from '@shared/document/document'
import { farFieldOfPin } from '@shared/document/pins'
import { measuresOf, type Measures } from '@shared/results/measures'
import { METHOD_LABELS } from '@shared/text/method-names'
import { usePinStore } from '@renderer/features/results/pins-store'
import { useSolutionStore, type Solution } from '@renderer/solver/solution/solution-store'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { axisOfPlot, drawFarField, type FarFieldPlot } from './far-field'
import {
  accuracyText,
  nameWithConditions,
  sharedConditions,
  shareSource,
  type CurveOrigin,
} from './far-field-conditions'
import type { Pattern } from './far-field-curves'
import type { Figure, FigureStyle } from './figure'
import { axisOfPlot, drawFarField, type FarFieldPlot } from './chart'
import {
  accuracyText,
  nameWithConditions,
  sharedConditions,
  shareSource,
  type CurveOrigin,
} from './conditions'
import type { Pattern } from './curves'
import type { Figure, FigureStyle } from '@renderer/plotting/plotly-plot'

const isPlotted = ({ hidden, scene }: Pin, measures: Measures): boolean => !hidden && measuresOf(scene) === measures

/** Where the incident wave's arrow points, if it is true of every curve. */
function commonIncidence({ scene, result }: Solution, others: Pin[]): number | undefined {
  // A point source's direction depends on the obstacles too.
  if (scene.source.type !== 'plane') return others.length === 0 ? result.direction : undefined
  return shareSource([{ scene }, ...others]) ? scene.source.direction : undefined
}

/**
 * A solution with its reference and the pins that are not hidden. The pin at `present` is of the same scene.
 * Pins of the other geometry are left out: their F has other units.
 */
export function farFieldPlotOf(
  solution: Solution | null,
  pins: readonly Pin[] = [],
  present = -1,
  measures: Measures = measuresOf(solution?.scene),
): FarFieldPlot {
  const isShown = (pin: Pin): boolean => isPlotted(pin, measures)
  const pinned = pins.flatMap((pin, index): Pattern[] =>
    !isShown(pin) ? [] : [{ name: pin.name, farField: farFieldOfPin(pin), role: 'pin', index, line: pin.line }],
  )
  const shown = [...pins.filter(isShown), ...(solution ? [solution] : [])]
  const enclosed = shown.filter(({ scene }) => scene.source.type === 'enclosed').length
  const radiated = enclosed === 0 ? undefined : enclosed === shown.length ? 'all' : 'some'
  if (!solution) return { patterns: pinned, radiated, measures }
  const { result, reference } = solution
  const incidence = commonIncidence(
    solution,
    pins.filter((pin, index) => isShown(pin) && index !== present),
  )
  const checks: Pattern[] = reference
    ? [{ name: METHOD_LABELS[reference.method], farField: reference.farField, role: 'reference' }]
    : []
  // A result that has been pinned is drawn once, as its pin.
  if (pins[present] && !pins[present].hidden) return { patterns: [...pinned, ...checks], incidence, radiated, measures }
  const name = pinned.length > 0 ? 'Current' : METHOD_LABELS[result.method]
  return {
    patterns: [{ name, farField: result.farField, role: 'result' }, ...pinned, ...checks],
    incidence,
    radiated,
    measures,
  }
}

function shownPlotOf(solution: Solution): FarFieldPlot {
  const { pins, present } = usePinStore()
  return farFieldPlotOf(solution, pins, present)
}

/** The result and the plotted pins, each once. */
function curveOriginsOf({ scene, result: { errorEstimate, converged } }: Solution): CurveOrigin[] {
  const { pins, present } = usePinStore()
  const others = pins.filter((pin, index) => index !== present && isPlotted(pin, measuresOf(scene)))
  return [{ scene, errorEstimate, converged }, ...others]
}

/**
 * The far field as the window shows it, with a legend that says how the curves' waves differ.
 * Null unless there is a finished result for the scene as it stands.
 */
export function farFieldFigure(style: FigureStyle): Figure | null {
  const { current } = useSolutionStore()
  if (!current) return null
  const plot = shownPlotOf(current)
  const curves = curveOriginsOf(current)
  const patterns = plot.patterns.map((pattern) => {
    const { scene } = pattern.role === 'pin' ? usePinStore().pins[pattern.index] : current
    return { ...pattern, name: nameWithConditions(pattern.name, scene, curves) }
  })
  return drawFarField({ ...plot, patterns }, useSettingsStore().farField, style)
}

/** What a reader needs in order to make sense of the plot away from the workbench, and to judge it. Each part is true of every curve. */
export function farFieldCaption(solution: Solution): string[] {
  const view = useSettingsStore().farField
  const curves = curveOriginsOf(solution)
  const { quantity, unit } = axisOfPlot(shownPlotOf(solution), view)
  // Under a point source it is not divided by the incident level, so it is no true width.
  const isBare = view.scale !== 'amplitude' && curves.some(({ scene }) => scene.source.type === 'point')
  const name = isBare ? measuresOf(solution.result).linearSymbol : quantity
  return [`${name} in ${unit}`, ...sharedConditions(curves), accuracyText(curves)]
}
