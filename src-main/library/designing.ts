import * as z from 'zod/mini'
import type { OptimiseProgress, OptimiseResult, Sensitivity } from '@shared/analyses/optimise/optimise'
import type { SceneDocument } from '@shared/document/document'
import type { DesignChoice } from '@shared/document/variants'
import { outlinesDxf } from '@shared/io/export/outlines-dxf'
import { outlinesSvg } from '@shared/io/export/outlines-svg'
import { withSolver } from '@main/cli/thread-pool'
import { asPrinted, checkOptions, CHOICE, orThrow } from './calls'
import { chosenDesign, resolve } from './scenes'
import { COMMON, type CommonOptions } from './solving'

export interface OptimiseOptions extends CommonOptions {
  /** Called after each step with the best design so far. If it answers true, the search ends there. */
  onProgress?: (progress: OptimiseProgress) => unknown
}

/** What `farfield optimise --json` prints. The goal is the scene's `optimise`. */
export async function optimise(scene: SceneDocument, options: OptimiseOptions = {}): Promise<OptimiseResult> {
  const listener = z.custom((value) => typeof value === 'function', 'expected a function')
  checkOptions({ ...COMMON, onProgress: z.optional(listener) }, options)
  const { threads, onProgress } = options
  const document = chosenDesign(scene, options)
  return asPrinted(
    orThrow(await withSolver((solver) => solver.optimise(document, onProgress), threads && threads - 1)).result,
  )
}

/** How the score of the scene's goal changes as each place on the walls is pushed outward. */
export async function sensitivity(scene: SceneDocument, options: CommonOptions = {}): Promise<Sensitivity> {
  checkOptions(COMMON, options)
  const { threads } = options
  const document = chosenDesign(scene, options)
  return asPrinted(orThrow(await withSolver((solver) => solver.sensitivity(document), threads && threads - 1)).result)
}

/** The text of the files that `farfield outlines` writes. */
export function exportOutlines(scene: SceneDocument, options: DesignChoice = {}): { dxf: string; svg: string } {
  checkOptions(CHOICE, options)
  const plain = resolve(scene, options)
  return { dxf: outlinesDxf(plain), svg: outlinesSvg(plain) }
}
