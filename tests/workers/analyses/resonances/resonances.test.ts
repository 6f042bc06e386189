import { expect, test } from 'vitest'
import { unlessIssues } from '@shared/input-error'
import { Solver } from '@workers/api'
import { circle, HARD, scene } from '../../../support/scenes'

/** Order m, a and b of every zero k = a − ib of 2J′(2k)H(k) − J(2k)H′(k) with a from 2 to 6 and Q above 5, by SciPy. */
const ZEROS = [
  [3, 2.384047054, 0.121695915],
  [1, 2.716779369, 0.2665038912],
  [4, 3.002572602, 0.081780676],
  [2, 3.404368122, 0.2450555622],
  [0, 3.542742281, 0.2762732464],
  [5, 3.612478876, 0.0528871786],
  [3, 4.06404421, 0.2200845986],
  [6, 4.2138756, 0.0329012428],
  [1, 4.298556472, 0.2711736744],
  [4, 4.706561353, 0.1932575358],
  [7, 4.806973506, 0.0197064183],
  [2, 5.013897707, 0.2609964089],
  [0, 5.111066002, 0.2754720734],
  [5, 5.337927193, 0.1655965955],
  [8, 5.392250827, 0.011390331],
  [3, 5.702568936, 0.2482306485],
  [1, 5.874804947, 0.2727443988],
  [6, 5.961841216, 0.1380638402],
  [9, 5.970428841, 0.0063752243],
]
const LENS = scene([{ shape: circle(1), surface: { type: 'penetrable', densityRatio: 1, speedRatio: 0.5 } }])

const search = async (given, settings) => unlessIssues(await new Solver().resonances(given, settings)).result

test('a penetrable circle has the zeros of its series and no other resonance, each within its estimate', async () => {
  const { resonances, converged } = await search(LENS, { wavenumber: [2, 6] })
  expect(converged).toBe(true)
  expect(resonances.length).toBe(ZEROS.length)
  resonances.forEach(({ wavenumber, q, errorEstimate, qErrorEstimate }, i) => {
    const [, a, b] = ZEROS[i]
    expect(Math.hypot(wavenumber - a, wavenumber / (2 * q) - b) / a).toBeLessThan(3 * errorEstimate + 1e-9)
    expect(Math.abs((2 * b * q) / a - 1)).toBeLessThan(3 * qErrorEstimate + 1e-6)
  })
})

test('a mode has the lobes of its order', async () => {
  const [m, a, b] = ZEROS.find(([order]) => order === 5)
  const window = { left: -1.01, right: 1.01, bottom: -1.01, top: 1.01, columns: 101, rows: 101 }
  const resonance = { wavenumber: a, q: a / (2 * b), errorEstimate: 0, qErrorEstimate: 0 }
  const { scattered } = unlessIssues(await new Solver().mode(LENS, resonance, window)).map
  const ring = Array.from({ length: 60 }, (_, i) => {
    const [column, row] = [Math.cos, Math.sin].map((part) => Math.round(50 + 40 * part((i * Math.PI) / 30)))
    return scattered[2 * (row * 101 + column)]
  })
  expect(ring.filter((value, i) => value * ring.at(i - 1) < 0).length).toBe(2 * m)
  expect(Math.max(...ring)).toBeGreaterThan(0.8)
})

// Callan, Linton and Evans (1991) give kd = 1.39131 for a/d = 0.5, where d is half the channel's width.
const TRAPPED = 1.39131
const PILE = scene([{ shape: circle(0.5), surface: HARD }], { direction: 0 })

test('the mode trapped beside a rod in a duct is found, though the plane mode cannot excite it', async () => {
  const { resonances } = await search({ ...PILE, surroundings: { type: 'duct', width: 2 } }, { wavenumber: [1, 1.55] })
  expect(resonances.length).toBe(1)
  expect(resonances[0].wavenumber).toBeCloseTo(TRAPPED, 4)
  expect(resonances[0].q).toBeGreaterThan(1e6)
})

test('the band diagram of a row of such rods ends on that mode, and stays below the sound line', async () => {
  const row = { ...PILE, source: { type: 'plane', direction: 270 }, surroundings: { type: 'periodic', period: 2 } }
  const { bandDiagram } = await search(row, { wavenumber: [0.9, 1.55], phases: 4, leastQ: 1000 })
  const [, , inside, edge] = bandDiagram.map(({ resonances }) => resonances.map(({ wavenumber }) => wavenumber))
  expect(edge).toEqual([expect.closeTo(TRAPPED, 4)])
  expect(inside.length).toBe(1)
  expect(inside[0]).toBeLessThan(Math.PI / 3)
})

test('a search that cannot be made names its cause', async () => {
  const refusal = async (settings) => (await new Solver().resonances(LENS, settings)).issues[0].message
  expect(await refusal({ frequency: [100, 200] })).toMatch('no sound speed')
  expect(await refusal({ wavenumber: [1, 2], phases: 5 })).toMatch('only a periodic row')
})

const rodOf = (densityRatio, speedRatio) =>
  scene([{ shape: circle(1), position: [246, -142], surface: { type: 'penetrable', densityRatio, speedRatio } }])

test('a crowd of resonances of low Q is found whole', async () => {
  // a and b of the zeros of the series, by SciPy.
  const zeros = [
    [8.2797082, 0.52420973],
    [8.81725195, 0.1880672],
    [8.91259323, 0.5845172],
    [9.12141975, 0.50550202],
    [9.24718332, 0.60281266],
    [9.35275758, 0.6073783],
    [9.60465026, 0.16115293],
    [9.82583694, 0.57587914],
    [9.95397094, 0.48619518],
  ]
  const { resonances } = await search(rodOf(1, 0.7), { wavenumber: [8.25, 10.1] })
  const found = resonances.map(({ wavenumber, q }) => [wavenumber, wavenumber / (2 * q)])
  expect(found).toEqual(zeros.map((zero) => zero.map((part) => expect.closeTo(part, 3))))
})

test('a Q of a hundred million is within its estimate', async () => {
  const { resonances } = await search(rodOf(1.5, 0.25), { wavenumber: [1.83, 3.66], leastQ: 1e6 })
  // The series' zero of order 10, by SciPy.
  const { q, qErrorEstimate } = resonances.find(({ wavenumber }) => Math.abs(wavenumber - 3.398856) < 1e-4)
  expect(Math.abs(q / 94260724 - 1)).toBeLessThan(Math.min(0.01, 3 * qErrorEstimate))
})
