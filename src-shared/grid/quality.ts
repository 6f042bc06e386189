import type { Pair } from '@shared/document/schema'
import type { BodyFittedGrid } from './body-fitted-grid'
import { cellNodes, measureCells, type CellMeasures, type QualityMeasure } from './cell-measures'
import { distributionOf, type BinScale, type Distribution } from './distribution'

export interface MeasureDescription {
  label: string
  meaning: string
  unit: '°' | 'm' | ''
  scale: BinScale
  /** Which value is the worst: for `farthest`, the one whose ratio to the first height asked for is farthest from 1. */
  worst: 'greatest' | 'least' | 'farthest'
  /** Set if only the cells on the wall have a value. */
  isOfWall: boolean
}

export const QUALITY_MEASURES: Record<QualityMeasure, MeasureDescription> = {
  skew: {
    label: 'Skew',
    meaning: 'Greatest departure of a corner from a right angle',
    unit: '°',
    scale: 'linear',
    worst: 'greatest',
    isOfWall: false,
  },
  wallAngle: {
    label: 'Wall angle',
    meaning: 'Lean of a wall cell from the normal of its edge on the wall',
    unit: '°',
    scale: 'linear',
    worst: 'greatest',
    isOfWall: true,
  },
  firstHeight: {
    label: 'First height',
    meaning: 'Height of a wall cell along the normal of its edge on the wall',
    unit: 'm',
    scale: 'linear',
    worst: 'farthest',
    isOfWall: true,
  },
  growth: {
    label: 'Growth ratio',
    meaning: 'Greatest ratio of heights with the next cell outward or inward',
    unit: '',
    scale: 'linear',
    worst: 'greatest',
    isOfWall: false,
  },
  aspectRatio: {
    label: 'Aspect ratio',
    meaning: 'Longer over shorter of width and height',
    unit: '',
    scale: 'logarithmic',
    worst: 'greatest',
    isOfWall: false,
  },
  jacobian: {
    label: 'Jacobian',
    meaning: 'Least Jacobian over the mean: 1 on a parallelogram, 0 or less where a cell folds',
    unit: '',
    scale: 'linear',
    worst: 'least',
    isOfWall: false,
  },
  areaJump: {
    label: 'Area jump',
    meaning: 'Greatest ratio of areas with a neighbour',
    unit: '',
    scale: 'linear',
    worst: 'greatest',
    isOfWall: false,
  },
}

export const MEASURE_NAMES = Object.keys(QUALITY_MEASURES) as QualityMeasure[]

/** A first height is met within this share of the one asked for, and a wall cell is square within this many degrees. */
export const HEIGHT_TOLERANCE = 0.1
export const SQUARE_TOLERANCE = 1

export interface WorstCell {
  value: number
  /** Its number, and its column and row, all from zero. */
  cell: number
  i: number
  j: number
  /** The mean of its corners. */
  place: Pair
}

export interface MeasureSummary extends Distribution {
  worst: WorstCell
}

export interface QualitySummary extends Record<QualityMeasure, MeasureSummary> {
  foldedCells: number
  /** The share of the wall cells that are square. */
  squareShare: number
  /** The share of the wall cells that meet the first height; null for the plain generators, which are given none. */
  heightShare: number | null
}

export interface BodyFittedQuality {
  cells: CellMeasures
  summary: QualitySummary
}

export function qualityOf(grid: BodyFittedGrid): BodyFittedQuality {
  const cells = measureCells(grid)
  const wanted = grid.settings.generator === 'controlled' ? grid.settings.firstHeight : null
  function summaryOf(measure: QualityMeasure): MeasureSummary {
    const { scale, worst } = QUALITY_MEASURES[measure]
    const distribution = distributionOf(cells[measure], scale)
    const target = wanted ?? distribution.median
    const badness = {
      greatest: (value: number) => value,
      least: (value: number) => -value,
      farthest: (value: number) => Math.abs(Math.log(Math.max(0, value / target))),
    }
    return { ...distribution, worst: worstCell(grid, cells[measure], badness[worst]) }
  }
  const onWall = (values: Float32Array): Float32Array => values.subarray(grid.wake, grid.wake + grid.around)
  const shareOfWall = (values: Float32Array, holds: (value: number) => boolean): number =>
    onWall(values).filter(holds).length / grid.around
  const summary = {
    foldedCells: cells.jacobian.reduce((count, value) => count + Number(value <= 0), 0),
    squareShare: shareOfWall(cells.wallAngle, (angle) => angle <= SQUARE_TOLERANCE),
    heightShare:
      wanted === null
        ? null
        : shareOfWall(cells.firstHeight, (height) => Math.abs(height / wanted - 1) <= HEIGHT_TOLERANCE),
    skew: summaryOf('skew'),
    wallAngle: summaryOf('wallAngle'),
    firstHeight: summaryOf('firstHeight'),
    growth: summaryOf('growth'),
    aspectRatio: summaryOf('aspectRatio'),
    jacobian: summaryOf('jacobian'),
    areaJump: summaryOf('areaJump'),
  }
  return { cells, summary }
}

function worstCell(grid: BodyFittedGrid, values: Float32Array, badness: (value: number) => number): WorstCell {
  let cell = 0
  let greatest = -Infinity
  for (let other = 0; other < values.length; other++) {
    const own = badness(values[other])
    if (!(own > greatest)) continue
    cell = other
    greatest = own
  }
  const mean = (axis: Float64Array): number => cellNodes(grid, cell).reduce((sum, node) => sum + axis[node], 0) / 4
  const width = grid.columns - 1
  return {
    value: values[cell],
    cell,
    i: cell % width,
    j: Math.floor(cell / width),
    place: [mean(grid.x), mean(grid.y)],
  }
}
