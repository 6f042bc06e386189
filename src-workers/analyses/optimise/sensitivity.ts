import type { Sensitivity, WallSensitivity } from '@shared/analyses/optimise/optimise'
import type { SceneDocument } from '@shared/document/document'
import { isRevolved } from '@shared/document/quantities'
import { resolve } from '@shared/document/resolve'
import { directionAt } from '@shared/geometry/piece'
import { distanceToSegment, nearestFraction } from '@shared/geometry/polygon'
import { dot, scale, toPair, vec, type Vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import type { WallForces } from '@workers/methods/regions/sensitivity/wall-forces'
import type { WorkerPool } from '@workers/runtime/worker-pool'
import { Candidate } from './design/candidate'
import { sampledWall } from './design/sampled-wall'
import { checkedGoal } from './goal'
import { Objective } from './gradient/objective'
import { whyNoAdjoint } from './gradient/variation'
import { checkedScore, decibelsOf, totalOf } from './readings'

/** Single nodes converge more slowly than the integrals that the search uses. */
const EXTRA_DEGREE = 3

interface Rates {
  part: number
  points: Vec[]
  normals: Vec[]
  rates: number[]
}

/** The derivative of the goal's score with respect to the wall's outward motion at each place. Throws InputError. */
export async function findSensitivity(document: SceneDocument, pool: WorkerPool): Promise<Sensitivity> {
  const scene = resolve(document)
  const goal = checkedGoal(document, scene)
  const reason = whyNoAdjoint(goal, scene)
  if (reason) throw inputError(`the sensitivity cannot be found, since ${reason}`, ['optimise', 'quantity'])
  const objective = Object.assign(new Objective(goal, pool), { extraDegree: EXTRA_DEGREE })
  const samples = await objective.samples(scene, [])
  const score = checkedScore(goal, samples)
  const candidate = new Candidate(scene)
  const isMirrored = isRevolved(scene)
  // The grid of a body of revolution holds half of its section.
  const factor = decibelsOf(goal) / totalOf(samples).value / (isMirrored ? 2 : 1)

  // Each frequency has a grid of its own, so the rates are summed on the finest.
  const byFrequency = samples.map(({ walls }) =>
    walls.filter(({ nodes }) => nodes.length > 2).map((wall) => ratesOn(candidate, wall)),
  )
  const nodesIn = (walls: Rates[]): number => walls.reduce((sum, { points }) => sum + points.length, 0)
  const finest = byFrequency.reduce((a, b) => (nodesIn(b) > nodesIn(a) ? b : a))
  const walls = finest.flatMap(({ part, points, normals }): WallSensitivity[] => {
    const own = byFrequency.map((all) => all.filter((wall) => wall.part === part))
    const rates = points.map((point) => factor * own.reduce((sum, each) => sum + rateNear(each, point), 0))
    return (isMirrored ? [1, -1] : [1]).map((side) => ({
      obstacle: candidate.obstacles[part],
      points: points.map(({ x, y }) => toPair(vec(x, side * y))),
      normals: normals.map(({ x, y }) => toPair(vec(x, side * y))),
      rates,
    }))
  })
  return { score, walls }
}

const windings = new WeakMap<object, number>()

/** An edge's end nodes share their forces with other edges, and are singular at a corner, so they take their neighbours' rates. */
function ratesOn(candidate: Candidate, { owner, piece, nodes }: WallForces): Rates {
  const part = candidate.indexOf(owner)
  const pieces = candidate.piecesOf(part)
  const winding = windings.get(pieces) ?? sampledWall(candidate, part).winding
  windings.set(pieces, winding)
  const normals = nodes.map(({ t }) => directionAt(pieces[piece], t)).map(({ x, y }) => scale(vec(y, -x), winding))
  const rates = nodes.map((_, node) => {
    const i = Math.min(nodes.length - 2, Math.max(1, node))
    return dot(nodes[i].force, normals[i]) / nodes[i].length
  })
  return { part, points: nodes.map(({ point }) => point), normals, rates }
}

function rateNear(walls: Rates[], point: Vec): number {
  let least = Infinity
  let rate = 0
  for (const { points, rates } of walls) {
    for (let i = 1; i < points.length; i++) {
      const gap = distanceToSegment(points[i - 1], points[i], point)
      if (gap >= least) continue
      least = gap
      rate = rates[i - 1] + nearestFraction(points[i - 1], points[i], point) * (rates[i] - rates[i - 1])
    }
  }
  return rate
}
