import { readsProbes } from '@shared/analyses/optimise/goal'
import type { Goal } from '@shared/analyses/optimise/schema'
import { isRevolved } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { layoutIssues } from '@shared/model/layout'
import { wallsOf, type Part } from '@shared/model/parts'
import { isSoftOrHard, motionOf } from '@shared/model/surfaces'
import { isGuided } from '@shared/results/subject'
import type { Candidate } from '@workers/analyses/optimise/design/candidate'

/** What a small change of one variable does to a design. */
export interface Variation {
  /** Indices into the candidate's parts, of those whose walls move. */
  moved: number[]
  changesMaterial: boolean
  /** It changes something that the adjoint's formula has no term for. */
  needsSolves: boolean
}

const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b)

export const movesPart = (a: Part, b: Part): boolean =>
  !same(a.shape, b.shape) || !same(a.position, b.position) || a.rotation !== b.rotation

/** What must stay the same for a change of material to be only one of the operator's coefficients. */
function structureOf(part: Part): unknown {
  const { matter, rotation, position } = part
  const walls = wallsOf(part).map((wall) => {
    const motion = motionOf(wall)
    return [wall.type, isSoftOrHard({ wall }), motion, motion?.along !== undefined && rotation]
  })
  return [walls, matter.type === 'fluid' && matter.grading && [matter.grading, position, rotation]]
}

export function variationOf(goal: Goal, base: Candidate, other: Candidate): Variation {
  const setting = ({ scene: { wave, source, surroundings, probes } }: Candidate): unknown => [
    wave,
    source,
    surroundings,
    readsProbes(goal) && probes,
  ]
  const moved = [...base.parts.keys()].filter((i) => movesPart(base.parts[i], other.parts[i]))
  const materialsOf = ({ parts }: Candidate): unknown => parts.map(({ matter, edges }) => [matter, edges])
  return {
    moved,
    changesMaterial: !same(materialsOf(base), materialsOf(other)),
    needsSolves:
      !same(setting(base), setting(other)) ||
      !same(base.parts.map(structureOf), other.parts.map(structureOf)) ||
      moved.some((i) => base.piecesOf(i).length !== other.piecesOf(i).length),
  }
}

/** The adjoint of a receiver is a point source there. This says why the solver could not take one, if it could not. */
export function whyNoAdjoint(goal: Goal, scene: Scene): string | null {
  const { probes = [] } = scene
  if (!readsProbes(goal)) return null
  if (isGuided(scene)) return 'the receivers are in a duct or a periodic row'
  if (isRevolved(scene) && probes.some(([, y]) => y !== 0)) return 'a receiver is off the axis'
  const points = probes.map((position) => ({ position }))
  const issues = layoutIssues({ ...scene, source: { type: 'points', points } })
  return issues.some(({ path }) => path[0] === 'source') ? 'a receiver is in a material or on a wall' : null
}
