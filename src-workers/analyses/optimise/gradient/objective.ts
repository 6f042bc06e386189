import { scenesByFrequency } from '@shared/analyses/optimise/goal'
import type { Goal } from '@shared/analyses/optimise/schema'
import { toleranceOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { dot, subtract } from '@shared/geometry/vec'
import { InputError, rethrowUnless, unlessIssues } from '@shared/input-error'
import type { Candidate } from '@workers/analyses/optimise/design/candidate'
import type { DesignSpace } from '@workers/analyses/optimise/design/design-space'
import { checkedScore, decibelsOf, totalOf } from '@workers/analyses/optimise/readings'
import type { WallForces } from '@workers/methods/regions/sensitivity/wall-forces'
import type { WorkerPool } from '@workers/runtime/worker-pool'
import { SAMPLE_GOAL, type Sample } from './sample'
import { variationOf, whyNoAdjoint } from './variation'

/** A design's score in dB, and on request its derivative with respect to each variable. */
export interface Scored {
  score: number
  gradient(): Promise<Float64Array>
}

/** The search's grids are planned for this. One degree more then gives scores to about 0.01 dB, except in deep nulls. */
const SEARCH_TOLERANCE = 1e-3
/** A difference of solves steps this far to each side, so that it stands well above the error of new grids. */
const SOLVE_STEP = 5e-3

/** Scores designs on single grids, with the goal's frequencies shared between the threads. */
export class Objective {
  solves = 0
  extraDegree = 1
  /** The names of the variables whose derivatives have been differences of solves. */
  readonly differenced = new Set<string>()
  private seconds: number[] = []

  constructor(
    private readonly goal: Goal,
    private readonly pool: WorkerPool,
  ) {}

  /** One for each frequency. `materials` asks for the adjoint too. Throws InputError. */
  async samples(scene: Scene, materials?: Scene[]): Promise<Sample[]> {
    const { goal, extraDegree } = this
    const tolerance = Math.max(SEARCH_TOLERANCE, Math.min(10 * SEARCH_TOLERANCE, toleranceOf(scene)))
    const others = materials?.map((other) => scenesByFrequency(goal, other))
    const jobs = scenesByFrequency(goal, scene).map((own, i) => {
      const adjoint = others && { materials: others.map((byFrequency) => byFrequency[i]) }
      return { goal, scene: own, tolerance, extraDegree, adjoint }
    })
    const costs = jobs.map((_, i) => this.seconds[i] ?? 0.2)
    const samples = (await this.pool.runAll(SAMPLE_GOAL, jobs, costs, () => {})).map((sample) =>
      unlessIssues<Sample>(sample),
    )
    this.seconds = samples.map(({ seconds }) => seconds)
    this.solves += jobs.length * (goal.directions?.length || 1)
    return samples
  }

  async score(scene: Scene): Promise<number> {
    return checkedScore(this.goal, await this.samples(scene))
  }

  /** Throws InputError if the design is no valid scene, or cannot be gridded. */
  async evaluate(space: DesignSpace, x: Float64Array): Promise<Scored> {
    const { goal } = this
    const base = space.checkedAt(x)
    const neighbours = space
      .neighboursOf(x)
      .map((neighbour) => ({ ...neighbour, ...variationOf(goal, base, neighbour.candidate) }))
    const hasAdjoint = !whyNoAdjoint(goal, base.scene) && neighbours.some(({ needsSolves }) => !needsSolves)
    const ofMaterial = neighbours.filter(({ changesMaterial, needsSolves }) => changesMaterial && !needsSolves)
    const materials = ofMaterial.map(({ candidate }) => candidate.scene)
    const samples = await this.samples(base.scene, hasAdjoint ? materials : undefined)
    const score = checkedScore(goal, samples)

    const gradient = async (): Promise<Float64Array> => {
      const perPower = decibelsOf(goal) / totalOf(samples).value
      const work = workOn(
        base,
        samples.flatMap(({ walls }) => walls),
      )
      const slopes = new Float64Array(x.length)
      for (const [i, neighbour] of neighbours.entries()) {
        if (!hasAdjoint || neighbour.needsSolves) {
          slopes[i] = await this.difference(space, x, i, score)
          continue
        }
        const material = ofMaterial.indexOf(neighbour)
        const ofWalls = neighbour.moved.reduce((sum, part) => sum + work(neighbour.candidate, part), 0)
        const change = samples.reduce((sum, { changes }) => sum + (changes[material] ?? 0), ofWalls)
        slopes[i] = (perPower * change) / neighbour.step
      }
      return slopes
    }
    return { score, gradient }
  }

  /** A central difference, or a one-sided one beside a bound or an invalid design. */
  private async difference(space: DesignSpace, x: Float64Array, variable: number, score: number): Promise<number> {
    this.differenced.add(space.names[variable])
    const ends = []
    for (const step of [SOLVE_STEP, -SOLVE_STEP]) {
      const value = Math.min(1, Math.max(-1, x[variable] + step))
      try {
        ends.push({ value, score: await this.score(space.checkedAt(x.with(variable, value)).scene) })
      } catch (error) {
        rethrowUnless(InputError, error)
        ends.push({ value: x[variable], score })
      }
    }
    return (ends[0].score - ends[1].score) / (ends[0].value - ends[1].value) || 0
  }
}

/** Gives the work that the forces on one part do as its outline moves to where another candidate has it. */
function workOn(base: Candidate, walls: WallForces[]): (other: Candidate, part: number) => number {
  const byPart = base.parts.map((): WallForces[] => [])
  for (const wall of walls) byPart[base.indexOf(wall.owner)].push(wall)
  const before = byPart.map((own, part) =>
    own.map(({ piece, nodes }) => nodes.map(({ t }) => base.piecesOf(part)[piece].at(t))),
  )
  return (other, part) => {
    const pieces = other.piecesOf(part)
    let sum = 0
    byPart[part].forEach(({ piece, nodes }, i) =>
      nodes.forEach(({ t, force }, j) => (sum += dot(force, subtract(pieces[piece].at(t), before[part][i][j])))),
    )
    return sum
  }
}
