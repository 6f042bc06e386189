import { HIGHEST_DEGREE } from '@workers/discretisation/cell-sizes'
import { RegionField } from '@workers/methods/regions/field/region-field'
import { BoxSizes } from '@workers/methods/regions/plan/sizes'
import type { SolvedSystem } from '@workers/methods/regions/solve-system'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import type { HarmonicRefinement } from '@workers/refinement/converge'
import {
  asBoxRefusal,
  boxPass,
  boxRefinement,
  degreeAt,
  hiddenErrors,
  rateOf,
  unseenErrorOf,
  type BoxPass,
  type BoxResolution,
} from './box-passes'
import type { SolveContext } from './solve-at'
import { solveSystems } from './solve-systems'

/** Finite differences on one grid of all the regions, in a close box. */
export function boxMethod(
  problem: PreparedProblem,
  sizes: BoxSizes,
  context: SolveContext,
): HarmonicRefinement<BoxResolution> {
  const { cache, tracker } = context
  let following: { pass: BoxPass; solved: SolvedSystem[] } | undefined

  function passAt(resolution: BoxResolution, tightening: number): BoxPass {
    tracker.enter('grid')
    try {
      return boxPass(problem, sizes, resolution, tightening, cache)
    } catch (error) {
      throw asBoxRefusal(sizes, error)
    }
  }

  return boxRefinement(problem, context, sizes.cost(), async (resolution, tightening) => {
    const { step } = resolution
    if (step > 1 && degreeAt(problem, sizes, step) > HIGHEST_DEGREE) return null
    const ready = step === 1 ? following : undefined
    const pass = ready?.pass ?? passAt(resolution, tightening)
    // The first two passes are always both needed, so they share the threads.
    const next = step === 0 ? passAt({ ...resolution, step: 1 }, tightening) : undefined
    const wanted = [...pass.systems, ...(next?.systems ?? [])]
    const all =
      ready?.solved ?? (await solveSystems(wanted, context, (problem.reuse?.directions ?? 1) > 1 ? 'many' : 'few'))
    following = next && { pass: next, solved: all.slice(pass.systems.length) }

    tracker.enter('fields')
    const { boxGrid, accuracy, systems } = pass
    const field = new RegionField(
      systems[0].system,
      all.slice(0, systems.length),
      boxGrid.locator,
      problem.incident.sample,
    )
    return {
      field,
      observables: problem.domain.observe(problem, field),
      obstacles: [],
      rate: rateOf([boxGrid.plan]),
      sharedGrids: [boxGrid.shared(sizes.physics, [...problem.bodies.keys()])],
      ...hiddenErrors(field, accuracy, unseenErrorOf(sizes, boxGrid.plan)),
    }
  })
}
