import {
  DEFAULT_BAND_TOLERANCE,
  DIFFUSER_COEFFICIENTS,
  GUIDE_COEFFICIENTS,
  type Bands,
  type BandsProgress,
  type BandsResult,
  type Coefficient,
} from '@shared/analyses/bands/bands'
import { bandsIssues } from '@shared/analyses/bands/check'
import { arcAngles, referenceBox, referenceScene, UPWARD } from '@shared/analyses/bands/diffuser'
import { bandsOf } from '@shared/analyses/bands/frequencies'
import { overallLosses } from '@shared/analyses/bands/spectra'
import type { Scene } from '@shared/document/schema'
import { InputError } from '@shared/input-error'
import { takes } from '@shared/model/capabilities'
import { problemOf } from '@shared/model/problem'
import type { Method } from '@shared/results/result'
import { isGuided, isInFreeSpace, isOverGround, transmits } from '@shared/results/subject'
import { runMany } from '@workers/runtime/run-many'
import type { FactorisationCache } from '@workers/solve/factorisation-cache'
import { BandTones } from './band-tones'
import { bandTask, reducedBands } from './reduced-bands'
import { poseTone, toneTask, type ToneOutcome } from './tone'
import { bandWarnings, facingWarnings } from './warnings'

/** Solves every band's first tones, and then more in rounds, for the bands that have not settled. */
export async function runBands(
  scene: Scene,
  study: Bands,
  cache: FactorisationCache,
  onProgress?: (progress: BandsProgress) => unknown,
): Promise<BandsResult> {
  const started = performance.now()
  const issues = bandsIssues(scene, study)
  if (issues.length > 0) throw new InputError(issues)
  const frequencies = bandsOf(study)
  // A range that is past a limit is refused now, and not after its other bands have been solved.
  poseTone(scene, frequencies[0].lower)
  poseTone(scene, frequencies[frequencies.length - 1].upper)

  const { width = 'third-octave', tolerance = DEFAULT_BAND_TOLERANCE, tones, spectrum } = study
  const receivers = scene.probes ?? []
  const reference = study.diffusion ? referenceBox(scene, study.facing) : undefined
  const setup = {
    scenes: reference ? [scene, referenceScene(scene, reference)] : [scene],
    angles: takes('diffusion', problemOf(scene)) ? arcAngles(reference?.facing ?? UPWARD) : [],
  }
  const coefficients: Coefficient[] = isGuided(scene)
    ? [...GUIDE_COEFFICIENTS]
    : reference
      ? [...DIFFUSER_COEFFICIENTS]
      : receivers.length === 0
        ? ['diffusion']
        : []
  const ofScene = !reference && coefficients.length > 0 && isInFreeSpace(scene) ? facingWarnings(scene) : []
  const plan = {
    width,
    tolerance,
    tones,
    coefficients,
    transmits: transmits(scene),
    scenes: setup.scenes.length,
    receivers: receivers.length,
  }
  const all = frequencies.map((band, index) => new BandTones(band, index, plan))
  const methods = new Set<Method>()
  const roughSolves: string[] = []
  let solves = 0
  let reduced = 0

  function resultSoFar(): BandsResult {
    const bands = all.flatMap(({ result }) => result ?? [])
    const rough = `${roughSolves.length} of ${solves} solves missed the scene's tolerance, which the estimates allow for`
    return {
      bands,
      ...(spectrum && bands.length === all.length && { overall: overallLosses(spectrum, bands) }),
      width,
      receivers,
      coefficients,
      ...(reference && { reference }),
      ...(transmits(scene) && { transmits: true }),
      ...(isOverGround(scene) && { overGround: true }),
      ...(tones && { tones }),
      tolerance,
      converged: bands.every(({ settled, failure }) => (tones ? !failure && roughSolves.length === 0 : settled)),
      methods: [...methods].sort(),
      solves,
      ...(reduced > 0 && { reduced }),
      seconds: (performance.now() - started) / 1000,
      warnings: [
        ...ofScene,
        ...bandWarnings({ bands, receivers }, study),
        ...(roughSolves.length > 0 ? [`${rough}: ${roughSolves[0]}.`] : []),
      ],
    }
  }

  function record(outcomes: ToneOutcome[]): unknown {
    let hasChanged = false
    for (const outcome of outcomes) {
      solves++
      if ('tone' in outcome && outcome.tone.isReduced) reduced++
      if ('tone' in outcome) methods.add(outcome.tone.method)
      if ('tone' in outcome && outcome.tone.shortfall) roughSolves.push(outcome.tone.shortfall)
      if (all[outcome.job.band].add(outcome)) hasChanged = true
    }
    return onProgress?.({
      solves,
      planned: solves + all.flatMap((band) => band.wanted().flat()).length,
      ...(hasChanged && { partial: resultSoFar() }),
    })
  }

  await record([])
  const whole = { task: bandTask(cache), setup: { ...setup, plan }, groups: reducedBands(scene, frequencies, plan) }
  await runMany(cache.pool, { ...whole, areGroupsLong: true }, (bands) => record(bands.flat()))
  for (;;) {
    const groups = all.flatMap((band) => band.wanted())
    if (groups.length === 0) return resultSoFar()
    await runMany(cache.pool, { task: toneTask(cache), setup, groups }, record)
  }
}
