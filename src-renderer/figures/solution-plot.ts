import { METHOD_LABELS } from '../scene/kinds'
import type { Solution } from '../stores/solution'
import { formatNumber, formatScientific } from '../units/format'
import type { FarFieldPlot, Pattern } from './far-field-polar'

export function farFieldPlotOf({ scene, result, reference }: Solution): FarFieldPlot {
  const patterns: Pattern[] = [{ name: METHOD_LABELS[result.method], farField: result.farField, role: 'result' }]
  if (reference)
    patterns.push({ name: METHOD_LABELS[reference.method], farField: reference.farField, role: 'reference' })
  return { patterns, incidence: scene.source.type === 'plane' ? scene.source.direction : undefined }
}

/** What a reader needs in order to make sense of the plot away from the workbench, and to judge it. */
export function farFieldCaption({ scene: { wave, source }, result }: Solution): string {
  const tone =
    'frequency' in wave ? `${formatNumber(wave.frequency, 6)} Hz` : `k = ${formatNumber(wave.wavenumber)} m⁻¹`
  const error =
    result.errorEstimate === null
      ? 'error not estimated'
      : `estimated error ${formatScientific(result.errorEstimate)}${result.converged ? '' : ' (tolerance missed)'}`
  const quantity = source.type === 'point' ? 'Point source, 2π|F|²' : 'Scattering width'
  return `${quantity} in dB re 1 m · ${tone} · ${error}`
}
