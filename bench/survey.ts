import type { Scene } from '@shared/document/schema'
import { groupBy } from '@shared/group-by'
import { whyNot } from '@shared/model/capabilities'
import type { Method } from '@shared/results/result'
import { randomBuiltUpScene } from './random-built-up'
import { randomCluster } from './random-clusters'
import { crossCheck, type CrossCheck } from './cross-check'
import { FAMILIES, randomScene } from './random-scenes'
import { printTable } from './table'

interface Subject {
  title: string
  method: Method
  tolerance: number
  /** The reference's tolerance over that, where the usual one would need too many unknowns. */
  closeness?: number
  sceneOf: (seed: number) => Scene
}

const BY_GRIDS = { method: 'finite-difference', tolerance: 1e-4 } as const

/** What is surveyed, and the random scenes that it is given. */
const SUBJECTS: Record<string, Subject | undefined> = {
  outlines: { title: 'Finite differences', ...BY_GRIDS, sceneOf: randomScene },
  marching: { title: 'Marching', method: 'time-domain', tolerance: 1e-3, sceneOf: marchableScene },
  clusters: { title: 'Clusters', ...BY_GRIDS, closeness: 0.1, sceneOf: randomCluster },
  'built-up': { title: 'Built-up bodies', ...BY_GRIDS, closeness: 0.1, sceneOf: randomBuiltUpScene },
}

/** The first obstacle alone, soft for one round of the families and hard for the next. */
function marchableScene(seed: number): Scene {
  const scene = randomScene(seed)
  const type = Math.floor(seed / Object.keys(FAMILIES).length) % 2 === 0 ? 'soft' : 'hard'
  return { ...scene, obstacles: [{ ...scene.obstacles[0], surface: { type } }] }
}

/** Holds a method and its estimate against the series or boundary integrals, on the first `count` random scenes. */
export async function printSurvey(count: number, name: string): Promise<void> {
  const subject = SUBJECTS[name]
  if (!subject) throw new Error(`There is no survey "${name}". Choose from: ${Object.keys(SUBJECTS).join(', ')}.`)
  const { title, method, tolerance, closeness, sceneOf } = subject
  const checks: (CrossCheck & { family: string })[] = []
  for (let seed = 0; seed < count; seed++) {
    const scene = sceneOf(seed)
    const trusted = whyNot('multipole', scene) ? 'boundary-integral' : 'multipole'
    const check = await crossCheck(scene, tolerance, method, trusted, closeness)
    if (!isSolved(check) || !(check.unseenError < tolerance / 10))
      console.error(`Seed ${seed}: error ${check.error}, reference good to ${check.unseenError}`)
    checks.push({ ...check, family: scene.name ?? '' })
  }
  const groups = [...groupBy(checks, ({ family }) => family)].map(([family, own]) => rowOf(family, own))
  printTable(
    `${title} at a tolerance of ${tolerance.toExponential()}, against a second method`,
    ['family', 'scenes', 'solved', 'worst error', 'worst error/estimate', 'median seconds', 'most seconds'],
    [...groups, rowOf('all', checks)],
  )
}

const isSolved = ({ result, error }: CrossCheck): boolean => Boolean(result?.converged && error <= result.tolerance)

function rowOf(name: string, checks: CrossCheck[]): string[] {
  const compared = checks.filter(({ error }) => !Number.isNaN(error))
  const seconds = compared.map(({ result }) => result?.seconds ?? 0).sort((a, b) => a - b)
  return [
    name,
    String(checks.length),
    String(checks.filter(isSolved).length),
    Math.max(...compared.map(({ error }) => error)).toExponential(1),
    Math.max(...compared.map(({ error, result }) => error / (result?.errorEstimate ?? 0))).toFixed(2),
    ...[seconds[seconds.length >> 1], seconds[seconds.length - 1]].map((time) => time.toFixed(2)),
  ]
}
