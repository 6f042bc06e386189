import { InputError, type Issue } from '@shared/input-error'
import { farFieldDifference, type FarField, type SolveResult } from '@shared/results/result'
import type { Scene } from '@shared/document/schema'
import { magnitudeDifference } from '@shared/analyses/study/errors'
import { Solver } from '@workers/api'

export interface Errors {
  complex: number
  magnitude: number
}

export interface Measurement extends Errors {
  result: SolveResult
  referenceProbes: SolveResult['probes']
}

type Values = Omit<FarField, 'angles'>

const OPTIONS = { angles: 1440 }

export function accepted<Outcome extends object>(outcome: Outcome | { issues: Issue[] }): Outcome {
  if ('issues' in outcome) throw new InputError(outcome.issues)
  return outcome
}

export const errorsOf = (values: Values, reference: Values): Errors => ({
  complex: farFieldDifference(values, reference),
  magnitude: magnitudeDifference(values, reference),
})

/** Solves on one thread with nothing cached, and compares with the exact radiating field or the multipole series. */
export async function measure(scene: Scene): Promise<Measurement> {
  const solver = new Solver()
  const { result, solution } = accepted(await solver.solve(scene, OPTIONS))
  const bySeries: Scene = { ...withDefaults(scene), solver: { method: 'multipole', tolerance: 1e-10 } }
  const reference =
    scene.source.type === 'enclosed'
      ? accepted(await solution.verify()).verification
      : accepted(await solver.solve(bySeries, OPTIONS)).result
  return {
    ...errorsOf(result.farField, reference.farField),
    result,
    referenceProbes: 'probes' in reference ? reference.probes : [],
  }
}

/** The same physics, with every numerical choice left to the solver. */
export const withDefaults = (scene: Scene): Scene => ({
  ...scene,
  obstacles: scene.obstacles.map((obstacle) => ({ ...obstacle, grid: undefined })),
  solver: undefined,
})

export async function inTurn<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (const item of items) results.push(await work(item))
  return results
}

/** The least-squares slope of log error against log h, where h is the inverse of the points per wavelength. */
export function fittedOrder(pointsPerWavelength: number[], errors: number[]): number {
  const centred = (values: number[]): number[] => {
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length
    return values.map((value) => value - mean)
  }
  const x = centred(pointsPerWavelength.map((points) => -Math.log(points)))
  const y = centred(errors.map(Math.log))
  return x.reduce((sum, value, i) => sum + value * y[i], 0) / x.reduce((sum, value) => sum + value ** 2, 0)
}
