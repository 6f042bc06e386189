import { speedOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { Issue } from '@shared/input-error'
import { refusals } from '@shared/model/capabilities'
import { layoutIssues } from '@shared/model/layout'
import { problemOf } from '@shared/model/problem'
import { isOverGround, transmits } from '@shared/results/subject'
import { listed } from '@shared/text/wording'
import type { Bands } from './bands'
import { frontLighting, referenceBox, referenceScene, standsOut, UPWARD } from './diffuser'
import { bandsOf } from './frequencies'
import { BAND_LIMITS, BAND_WIDTHS, SPECTRA } from './schema'
import { energyIn } from './spectra'

/** A problem of the study itself has the path ['bands', field]. */
export function bandsIssues(scene: Scene, bands: Bands): Issue[] {
  const checks = [ownIssues, sceneIssues, spectrumIssues, diffuserIssues]
  return checks.reduce<Issue[]>((found, check) => (found.length > 0 ? found : check(bands, scene)), [])
}

const issue = (field: keyof Bands, message: string): Issue[] => [{ path: ['bands', field], message }]

function ownIssues(bands: Bands): Issue[] {
  function outOfRange(field: keyof typeof BAND_LIMITS): Issue[] {
    const [least, most] = BAND_LIMITS[field]
    const value = bands[field]
    if (value === undefined) return field === 'from' || field === 'to' ? issue(field, 'give a frequency in Hz') : []
    const isWhole = field === 'tones'
    if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return []
    return issue(field, `${value} is not a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}`)
  }
  function unknown(field: 'width' | 'spectrum', known: readonly string[]): Issue[] {
    const word = bands[field]
    return word === undefined || known.includes(word)
      ? []
      : issue(field, `it must be ${listed(known, 'or')}, not "${word}"`)
  }
  return [
    ...(['from', 'to', 'tones', 'tolerance', 'facing'] as const).flatMap(outOfRange),
    ...(bands.to < bands.from ? issue('to', `${bands.to} Hz is below the first band, ${bands.from} Hz`) : []),
    ...unknown('width', BAND_WIDTHS),
    ...unknown('spectrum', SPECTRA),
    ...(bands.facing !== undefined && !bands.diffusion ? issue('facing', 'only a diffuser faces a way') : []),
  ]
}

function sceneIssues({ diffusion }: Bands, scene: Scene): Issue[] {
  if (speedOf(scene.wave) === undefined)
    return [{ path: ['wave'], message: 'bands are in hertz, so the scene needs a sound speed' }]
  const problem = problemOf(scene)
  const refused = [...refusals('bands', problem), ...(diffusion ? refusals('diffusion', problem) : [])]
  return refused.length > 0 ? refused.slice(0, 1) : layoutIssues(scene)
}

function spectrumIssues(bands: Bands, scene: Scene): Issue[] {
  const { spectrum } = bands
  if (!spectrum) return []
  if (!scene.probes?.length && !transmits(scene))
    return issue('spectrum', 'a spectrum weights the insertion loss at receivers, and the scene has no probes')
  if (bandsOf(bands).some((band) => energyIn(spectrum, band) > 0)) return []
  return issue('spectrum', `the ${spectrum} spectrum runs from 100 Hz to 5000 Hz, and no band lies there`)
}

function diffuserIssues({ diffusion, facing }: Bands, scene: Scene): Issue[] {
  if (!diffusion) return []
  if (isOverGround(scene) && (facing ?? UPWARD) !== UPWARD)
    return issue('facing', 'a diffuser on a wall faces away from it, at 90°')
  if (isOverGround(scene) && !standsOut(scene)) {
    return issue(
      'diffusion',
      'nothing stands out of the wall, so there is no box to compare with; its plain diffusion needs none',
    )
  }
  const box = referenceBox(scene, facing)
  if (layoutIssues(referenceScene(scene, box)).length > 0)
    return issue('diffusion', 'the source lies within the box around the diffuser; move it out in front')
  if (frontLighting(scene, box) > 1e-9) return []
  return issue('facing', `the wave does not fall on the front of a diffuser that faces ${box.facing}°`)
}
