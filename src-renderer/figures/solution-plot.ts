import { measuresOf, type Measures } from '@shared/formats/measures'
import { farFieldOfPin } from '@shared/scene/pins'
import type { Pin } from '@shared/scene/schema'
import { METHOD_LABELS } from '@renderer/scene/kinds'
import { usePinStore } from '@renderer/stores/pins'
import { useSettingsStore } from '@renderer/stores/settings'
import { useSolutionStore, type Solution } from '@renderer/stores/solution'
import { formatNumber, formatScientific } from '@renderer/units/format'
import { axisOfPlot, drawFarField, type FarFieldPlot } from './far-field'
import type { Pattern } from './far-field-curves'
import type { Figure, FigureStyle } from './figure'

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
  const isShown = ({ hidden, scene }: Pin): boolean => !hidden && measuresOf(scene) === measures
  const pinned = pins.flatMap((pin, index): Pattern[] =>
    !isShown(pin) ? [] : [{ name: pin.name, farField: farFieldOfPin(pin), role: 'pin', index }],
  )
  const shown = [...pins.filter(isShown), ...(solution ? [solution] : [])]
  const enclosed = shown.filter(({ scene }) => scene.source.type === 'enclosed').length
  const radiated = enclosed === 0 ? undefined : enclosed === shown.length ? 'all' : 'some'
  if (!solution) return { patterns: pinned, radiated, measures }
  const { scene, result, reference } = solution
  const incidence = scene.source.type === 'plane' ? scene.source.direction : result.direction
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

/** The far field as the window shows it; null unless there is a finished result for the scene as it stands. */
export function farFieldFigure(style: FigureStyle): Figure | null {
  const { current } = useSolutionStore()
  return current && drawFarField(shownPlotOf(current), useSettingsStore().farField, style)
}

/** What a reader needs in order to make sense of the plot away from the workbench, and to judge it. */
export function farFieldCaption(solution: Solution): string {
  const {
    scene: { wave, source },
    result,
  } = solution
  const { quantity, unit } = axisOfPlot(shownPlotOf(solution), useSettingsStore().farField)
  const tone =
    'frequency' in wave ? `${formatNumber(wave.frequency, 6)} Hz` : `k = ${formatNumber(wave.wavenumber)} m⁻¹`
  const error =
    result.errorEstimate === null
      ? 'error not estimated'
      : `estimated error ${formatScientific(result.errorEstimate)}${result.converged ? '' : ' (tolerance missed)'}`
  const symbol = useSettingsStore().farField.scale === 'amplitude' ? quantity : measuresOf(result).linearSymbol
  const name = source.type === 'point' ? `Point source, ${symbol}` : quantity
  return `${name} in ${unit} · ${tone} · ${error}`
}
