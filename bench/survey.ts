import type { Scene } from '@shared/document/schema'
import { crossCheck, type CrossCheck } from './cross-check'
import { FAMILIES, randomScene } from './random-scenes'
import { printTable } from './table'

/** What is surveyed, and how a random scene is fitted to it. */
const SUBJECTS = {
  'finite-difference': { title: 'Finite differences', tolerance: 1e-4, sceneOf: randomScene },
  'time-domain': { title: 'Marching', tolerance: 1e-3, sceneOf: marchableScene },
}

/** The first obstacle alone, soft for one round of the families and hard for the next. */
function marchableScene(seed: number): Scene {
  const scene = randomScene(seed)
  const type = Math.floor(seed / Object.keys(FAMILIES).length) % 2 === 0 ? 'soft' : 'hard'
  return { ...scene, obstacles: [{ ...scene.obstacles[0], surface: { type } }] }
}

/** Holds a method and its estimate against boundary integrals, on the first `count` random scenes. */
export async function printSurvey(count: number, method: keyof typeof SUBJECTS): Promise<void> {
  const { title, tolerance, sceneOf } = SUBJECTS[method]
  const checks: (CrossCheck & { family?: string })[] = []
  for (let seed = 0; seed < count; seed++) {
    const scene = sceneOf(seed)
    const check = await crossCheck(scene, tolerance, method)
    if (!isSolved(check) || !(check.unseenError < tolerance / 10))
      console.error(`Seed ${seed}: error ${check.error}, reference good to ${check.unseenError}`)
    checks.push({ ...check, family: scene.name })
  }
  const groups = Object.keys(FAMILIES).map((name) =>
    rowOf(
      name,
      checks.filter(({ family }) => family === name),
    ),
  )
  printTable(
    `${title} at a tolerance of ${tolerance.toExponential()}, against boundary integrals`,
    ['outlines', 'scenes', 'solved', 'worst error', 'worst error/estimate', 'median seconds', 'most seconds'],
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
