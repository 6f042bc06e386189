import type { Obstacle, Pair, Shape } from '@shared/document/schema'
import { naca } from '@shared/geometry/gallery/naca'
import { placedOutline } from '@shared/geometry/shapes'
import { qualityOf, type QualitySummary } from '@shared/grid/quality'
import { GRID_TOPOLOGIES, type GridSettings } from '@shared/grid/settings'
import { InputError } from '@shared/input-error'
import { generateBodyFittedGrid } from '@workers/grid/structured/controlled/generate'
import { randomScene } from './random-scenes'
import { printTable } from './table'

type Placed = Pick<Obstacle, 'shape' | 'rotation' | 'position'>

const CREST = 0.4
const POINTS_A_SIDE = 60
const SURVEY_SETTINGS: GridSettings = { around: 128, outward: 48, firstHeight: 1e-4, radius: 15 }

const sharpSection = (camber: number, thickness: number): Shape =>
  naca.shape({ size: 1, camber, crest: CREST, thickness })

/** A four-digit section with its original thickness law, which leaves a base of 2.1 % of the thickness. */
function bluntSection(camber: number, thickness: number): Shape {
  const points = Array.from({ length: 2 * POINTS_A_SIDE + 1 }, (_, i): Pair => {
    const root = Math.cos((Math.PI * i) / (2 * POINTS_A_SIDE))
    const x = root * root
    const half = 5 * thickness * root * (0.2969 - Math.abs(root) * (0.126 + x * (0.3516 - x * (0.2843 - 0.1015 * x))))
    const run = x < CREST ? CREST : 1 - CREST
    const lean = Math.atan((2 * camber * (CREST - x)) / run ** 2)
    return [x - half * Math.sin(lean), camber * (1 - ((x - CREST) / run) ** 2) + half * Math.cos(lean)]
  })
  return { type: 'spline', points, corners: [0, 2 * POINTS_A_SIDE] }
}

/** Seconds of processor time, which other work on the machine disturbs less than the clock. */
function processorSeconds(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

function measure(body: Placed, settings: GridSettings): { quality: QualitySummary; seconds: number } {
  const outline = placedOutline(body)
  const start = processorSeconds()
  const grid = generateBodyFittedGrid(outline, settings)
  return { seconds: processorSeconds() - start, quality: qualityOf(grid).summary }
}

/** The time of 256 × 96 cells and of four times as many, once the code is compiled. */
export function printGridTimes(): void {
  const star: Shape = { type: 'curve', x: '(0.35 + 0.15*cos(5*t))*cos(t)', y: '(0.35 + 0.15*cos(5*t))*sin(t)' }
  const cases: [string, Shape, 'o' | 'c'][] = [
    ['NACA 4412, sharp, C', sharpSection(0.04, 0.12), 'c'],
    ['NACA 0012, blunt, O', bluntSection(0, 0.12), 'o'],
    ['Five-pointed star, O', star, 'o'],
  ]
  measure({ shape: star }, SURVEY_SETTINGS)
  const rows = cases.map(([name, shape, topology]) => {
    const secondsAt = (factor: number): number => {
      const counts = { around: 256 * factor, outward: 96 * factor, wake: topology === 'c' ? 48 * factor : undefined }
      return measure({ shape }, { topology, ...counts, firstHeight: 1e-5, radius: 15 }).seconds
    }
    const small = secondsAt(1)
    const large = secondsAt(2)
    return [name, small.toFixed(2), large.toFixed(2), (large / small).toFixed(1)]
  })
  printTable('Body-fitted grids, processor seconds', ['body', '256 × 96', '512 × 192', 'ratio'], rows)
}

/** Grids `count` random outlines and a range of NACA sections, and prints the outcome for each family. */
export function printGridSurvey(count: number): void {
  const families = new Map<string, (QualitySummary | null)[]>()
  function add(family: string, name: string, body: Placed, settings: GridSettings): void {
    let quality = null
    try {
      quality = measure(body, settings).quality
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      console.log(`${family}, ${name}: ${error.message}`)
    }
    families.set(family, [...(families.get(family) ?? []), quality])
  }
  for (let seed = 0; seed < count; seed++) {
    const { name = '', obstacles } = randomScene(seed)
    add(name, `seed ${seed}`, obstacles[0], SURVEY_SETTINGS)
  }
  for (const [edge, section] of Object.entries({ sharp: sharpSection, blunt: bluntSection })) {
    for (const topology of GRID_TOPOLOGIES) {
      for (const camber of [0, 0.02, 0.05, 0.09]) {
        for (const thickness of [0.04, 0.12, 0.24]) {
          const family = `NACA, ${edge}, ${topology.toUpperCase()}`
          add(
            family,
            `${camber}, ${thickness}`,
            { shape: section(camber, thickness) },
            { ...SURVEY_SETTINGS, topology },
          )
        }
      }
    }
  }
  printTable(
    'Body-fitted grids of 128 × 48 cells; the median, and the worst grid',
    ['outlines', 'count', 'refused', 'folded', 'mean skew', 'area jump', 'first heights met'],
    [...families].map(([family, outcomes]) => [family, ...describeFamily(outcomes)]),
  )
}

function describeFamily(outcomes: (QualitySummary | null)[]): string[] {
  const made = outcomes.filter((quality) => quality !== null)
  const spread = (values: number[], digits: number, unit: string): string =>
    [values[values.length >> 1], values[values.length - 1]].map((value) => value.toFixed(digits) + unit).join(', ')
  const rising = (of: (quality: QualitySummary) => number): number[] => made.map(of).sort((a, b) => a - b)
  return [
    String(outcomes.length),
    String(outcomes.length - made.length),
    String(made.filter(({ foldedCells }) => foldedCells > 0).length),
    spread(
      rising(({ skew }) => skew.mean),
      1,
      '°',
    ),
    spread(
      rising(({ areaJump }) => areaJump.percentile999),
      2,
      '',
    ),
    spread(rising(({ heightShare }) => 100 * (heightShare ?? 0)).reverse(), 0, ' %'),
  ]
}
