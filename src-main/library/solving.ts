import * as z from 'zod/mini'
import type { Bands, BandsResult } from '@shared/analyses/bands/bands'
import { bandsAnalysisSchema } from '@shared/analyses/bands/schema'
import { inOrderOf } from '@shared/analyses/sweep/adaptive'
import { sweepAnalysisSchema, type SweepSettings } from '@shared/analyses/sweep/schema'
import { sweepFrom } from '@shared/analyses/sweep/settings'
import type { SweepPoint } from '@shared/analyses/sweep/sweep'
import type { SceneDocument } from '@shared/document/document'
import { count, flag } from '@shared/document/fields'
import { isRevolved } from '@shared/document/quantities'
import type { DesignChoice } from '@shared/document/variants'
import { LIMITS } from '@shared/limits'
import { printedResult, type VerifiedResult } from '@shared/results/result'
import type { SweepResult } from '@main/cli/commands/sweep-output'
import { MOST_THREADS, withSolver } from '@main/cli/thread-pool'
import { withVerification } from '@main/cli/verification'
import { asPrinted, checkOptions, CHOICE, orThrow, settingsOf } from './calls'
import { chosenDesign, resolve } from './scenes'

export interface CommonOptions extends DesignChoice {
  /** The most threads to use, the caller's among them. By default one for each core, up to 8. */
  threads?: number
}

export interface SolveOptions extends CommonOptions {
  /** Gives the far field at so many equally spaced angles, in place of 360. */
  angles?: number
  /** Solves again by an independent method, and states the difference. */
  verify?: boolean
}

export type SweepOptions = SweepSettings & CommonOptions
export type BandsOptions = Bands & CommonOptions

export const COMMON = { ...CHOICE, threads: z.optional(count(1, MOST_THREADS)) }

/**
 * What `farfield solve --json` prints. A result that missed its tolerance has `converged: false`. That of a duct or a
 * periodic row has `transfer` in place of `farField`.
 */
export async function solve(scene: SceneDocument, options: SolveOptions = {}): Promise<VerifiedResult> {
  checkOptions({ ...COMMON, angles: z.optional(count(1, LIMITS.angles)), verify: flag }, options)
  const { angles, verify, threads } = options
  const plain = resolve(scene, options)
  return withSolver(
    async (solver) => {
      const { result, solution } = orThrow(await solver.solve(plain, { angles }))
      const verified = verify ? withVerification(result, await solution.verify()) : result
      return asPrinted(printedResult(verified)) as VerifiedResult
    },
    threads && threads - 1,
  )
}

/** What `farfield sweep --json` prints. A point that could not be solved has a `failure`. */
export async function sweep(scene: SceneDocument, options: SweepOptions): Promise<SweepResult> {
  checkOptions({ ...COMMON, ...settingsOf(sweepAnalysisSchema) }, options)
  const document = chosenDesign(scene, options)
  const plan = sweepFrom(options)
  const points: SweepPoint[] = []
  const collect = (batch: SweepPoint[]): void => batch.forEach((point) => points.push(point))
  const helpers = options.threads && options.threads - 1
  const { seconds } = orThrow(await withSolver((solver) => solver.sweep(document, plan, collect), helpers))
  const geometry = isRevolved(resolve(document)) ? 'axisymmetric' : undefined
  const done = inOrderOf(plan, points)
  return asPrinted({ points: done.points, seconds, axes: done.sweep.axes, geometry })
}

/** What `farfield bands --json` prints. */
export async function bands(scene: SceneDocument, options: BandsOptions): Promise<BandsResult> {
  checkOptions({ ...COMMON, ...settingsOf(bandsAnalysisSchema) }, options)
  const { set, variant, threads, ...settings } = options
  const plain = resolve(scene, { set, variant })
  return asPrinted(orThrow(await withSolver((solver) => solver.bands(plain, settings), threads && threads - 1)).result)
}
