import type { Goal } from '@shared/analyses/optimise/schema'
import type { SceneDocument } from '@shared/document/document'
import { resolve } from '@shared/document/resolve'
import { unlessIssues } from '@shared/input-error'
import { DesignSpace } from '@workers/analyses/optimise/design/design-space'
import { Objective } from '@workers/analyses/optimise/gradient/objective'
import { Solver } from '@workers/api'
import { WorkerPool } from '@workers/runtime/worker-pool'
import { printTable } from './table'

const HARD = { type: 'hard' } as const
const LIT = { format: 1, wave: { frequency: 3000, soundSpeed: 343 }, source: { type: 'plane', direction: 0 } } as const
const RODS = [...Array(25).keys()]
const NAMES = RODS.flatMap((rod) => [`x${rod}`, `y${rod}`])
/** The first few rounds pay for compiling, which a search of dozens of steps does once. */
const ROUNDS = 15

const DESIGNS: Record<string, [SceneDocument, Goal]> = {
  'outline of a strut': [
    { ...LIT, obstacles: [{ shape: { type: 'circle', radius: 0.1 }, surface: HARD }] },
    { goal: 'minimise', quantity: 'backscatter', vary: [{ outline: 0, reach: 0.03, points: 50 }] },
  ],
  'places of 25 rods': [
    {
      ...LIT,
      parameters: Object.fromEntries(NAMES.map((name) => [name, 0])),
      probes: [[0.6, 0.17]],
      obstacles: RODS.map((rod) => ({
        shape: { type: 'circle', radius: 0.02 },
        position: [`${0.085 * (rod % 5)} + x${rod}`, `${0.085 * Math.floor(rod / 5)} + y${rod}`],
        surface: HARD,
      })),
    },
    { goal: 'maximise', quantity: 'probes', vary: NAMES.map((parameter) => ({ parameter, from: -0.02, to: 0.02 })) },
  ],
}

async function processorSeconds(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e6
}

/** A score with its gradient, against the score alone on the same grid and against an ordinary solve. All on one thread. */
export async function printGradientCost(): Promise<void> {
  const rows: string[][] = []
  for (const [name, [document, goal]] of Object.entries(DESIGNS)) {
    const space = new DesignSpace(document, goal)
    const objective = new Objective(goal, new WorkerPool())
    const rounds: number[][] = []
    for (let round = 0; round < ROUNDS; round++) {
      // Each round has a design of its own, so that nothing is found in a cache.
      const x = space.start.map((_, i) => 0.05 * Math.sin((2 * Math.PI * 3 * i) / space.start.length + round))
      const scene = resolve(space.documentAt(x))
      rounds.push([
        await processorSeconds(async () => (await objective.evaluate(space, x)).gradient()),
        await processorSeconds(() => objective.score(scene)),
        await processorSeconds(async () => unlessIssues(await new Solver().solve(scene))),
      ])
    }
    const [gradient, score, solve] = [0, 1, 2].map(
      (i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[ROUNDS >> 1],
    )
    const figures = [gradient, gradient / score, gradient / solve].map((value) => value.toFixed(2))
    rows.push([name, String(space.start.length), ...figures])
  }
  const headings = ['design', 'variables', 'CPU seconds', 'solves on its grid', 'solves to 1e-4']
  printTable('A score with its gradient', headings, rows)
}
