import { crossCheck, type CrossCheck } from './cross-check'
import { FAMILIES, randomScene } from './random-scenes'
import { printTable } from './table'

const TOLERANCE = 1e-4

/** Holds the finite differences and their estimate against boundary integrals, on the first `count` random scenes. */
export async function printSurvey(count: number): Promise<void> {
  const checks: (CrossCheck & { family?: string })[] = []
  for (let seed = 0; seed < count; seed++) {
    const scene = randomScene(seed)
    const check = await crossCheck(scene, TOLERANCE)
    if (!isSolved(check) || !(check.doubt < TOLERANCE / 10))
      console.error(`Seed ${seed}: error ${check.error}, reference good to ${check.doubt}`)
    checks.push({ ...check, family: scene.name })
  }
  const groups = Object.keys(FAMILIES).map((name) =>
    rowOf(
      name,
      checks.filter(({ family }) => family === name),
    ),
  )
  printTable(
    `Finite differences at a tolerance of ${TOLERANCE.toExponential()}, against boundary integrals`,
    ['outlines', 'scenes', 'solved', 'worst error', 'worst error/estimate', 'median seconds', 'most seconds'],
    [...groups, rowOf('all', checks)],
  )
}

const isSolved = ({ result, error }: CrossCheck): boolean => Boolean(result?.converged) && error <= TOLERANCE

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
