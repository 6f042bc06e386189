import { boundaryName, type BoundaryReport, type ProbeReading } from '@shared/results/result'
import type { Pair } from '@shared/document/schema'
import { isMeasured, type StudyRow } from '@shared/analyses/study/study'
import { Solver } from '@workers/api'
import { accepted, errorsOf, fittedOrder, inTurn, measure } from './measure'
import { errorText, orderText, table } from './page'
import { printedTable, type PrintedRow } from './printed-table'
import { CLOSE_GRID, EPICYCLOID, softCircle, STAR, twoSources, UNIT_CIRCLE, villamizarGrid } from './scenes'

const TABLE_1: PrintedRow[] = [
  { points: 30, error: 1.64e-3 },
  { points: 40, error: 9.19e-4, order: 2.02 },
  { points: 50, error: 5.87e-4, order: 2.0 },
  { points: 60, error: 4.1e-4, order: 1.99 },
  { points: 70, error: 3.04e-4, order: 1.95 },
]

export const table1 = (): Promise<string> =>
  printedTable(TABLE_1, (points) => softCircle(villamizarGrid(points), { type: 'karp', terms: 5 }))

const CLOSE_CASES: { boundary: BoundaryReport; printed?: number }[] = [
  { boundary: { type: 'karp', terms: 7 }, printed: 3.44e-4 },
  { boundary: { type: 'karp-asymptotic', terms: 11 }, printed: 3.73e-4 },
  { boundary: { type: 'karp', terms: 11 } },
  { boundary: { type: 'dtn' } },
]

export async function closeCircle(): Promise<string> {
  const { rays, radius } = CLOSE_GRID
  const angles = Array.from({ length: rays }, (_, ray) => (2 * Math.PI * ray) / rays)
  const probes = angles.map((angle): Pair => [radius * Math.cos(angle), radius * Math.sin(angle)])
  const valuesOf = (readings: ProbeReading[]): { re: number[]; im: number[] } => ({
    re: readings.map(({ scattered }) => scattered?.[0] ?? NaN),
    im: readings.map(({ scattered }) => scattered?.[1] ?? NaN),
  })
  const rows = await inTurn(CLOSE_CASES, async ({ boundary, printed }) => {
    const far = await measure({ ...softCircle(CLOSE_GRID, boundary), probes })
    const near = errorsOf(valuesOf(far.result.probes), valuesOf(far.referenceProbes))
    const ours = [near.magnitude, near.complex, far.magnitude, far.complex]
    return [boundaryName(boundary), printed ? errorText(printed) : '', ...ours.map(errorText)]
  })
  return table(['Boundary', 'Printed', '|u| on the circle', 'u on the circle', '|F|', 'F'], rows)
}

const PRODUCTS = [
  { name: 'π/2', kR: Math.PI / 2, printedTurn: '4' },
  { name: 'π', kR: Math.PI, printedTurn: '7' },
  { name: '2π', kR: 2 * Math.PI, printedTurn: 'not by 15' },
]
const TERMS = Array.from({ length: 15 }, (_, i) => i + 1)
/** An error has turned at its least if it later rises by this factor. */
const RISEN = 1.1

function magnitudeErrorOf(row: StudyRow): number {
  if (!isMeasured(row)) throw new Error(row.failure)
  return row.magnitudeError
}

export async function divergence(): Promise<string> {
  const studies = await inTurn(PRODUCTS, async ({ kR }) => {
    const scene = softCircle(CLOSE_GRID, { type: 'auto' }, { wavenumber: kR / CLOSE_GRID.radius })
    const { result } = accepted(await new Solver().study(scene, { kind: 'terms', terms: TERMS }))
    const [double, single, [exact]] = result.series.map(({ rows }) => rows.map(magnitudeErrorOf))
    const least = Math.min(...single)
    const turn = single[single.length - 1] > RISEN * least ? TERMS[single.indexOf(least)] : undefined
    return { double, single, exact, turn }
  })
  return table(
    ['Terms', ...PRODUCTS.flatMap(({ name }) => [`Single, kR = ${name}`, 'Double'])],
    [
      ...TERMS.map((terms, i) => [
        String(terms),
        ...studies.flatMap(({ single, double }) => [single[i], double[i]].map(errorText)),
      ]),
      ['Dirichlet-to-Neumann', ...studies.flatMap(({ exact }) => [exact, exact].map(errorText))],
      ['Turns at, printed', ...PRODUCTS.flatMap(({ printedTurn }) => [printedTurn, ''])],
      ['Turns at, ours', ...studies.flatMap(({ turn }) => [String(turn ?? 'not by 15'), ''])],
    ],
  )
}

const RADIATORS = [
  { name: 'Circle', shape: UNIT_CIRCLE, printedOrder: '2' },
  { name: 'Star', shape: STAR, printedOrder: '2' },
  { name: 'Epicycloid', shape: EPICYCLOID, printedOrder: '1.5' },
]
const RADIATOR_POINTS = [60, 65, 70, 75, 80]

export async function radiation(): Promise<string> {
  const columns = await inTurn(RADIATORS, async ({ shape }) => {
    const errors = await inTurn(RADIATOR_POINTS, async (points) => {
      const { magnitude, complex } = await measure(twoSources(shape, points))
      return [magnitude, complex]
    })
    return [0, 1].map((measured) => errors.map((pair) => pair[measured]))
  }).then((pairs) => pairs.flat())
  return table(
    ['PPW', ...RADIATORS.flatMap(({ name }) => [`${name}, |F|`, 'F'])],
    [
      ...RADIATOR_POINTS.map((points, i) => [String(points), ...columns.map((errors) => errorText(errors[i]))]),
      ['Order, ours', ...columns.map((errors) => orderText(fittedOrder(RADIATOR_POINTS, errors)))],
      ['Order, printed', ...RADIATORS.flatMap(({ printedOrder }) => [printedOrder, ''])],
    ],
  )
}
