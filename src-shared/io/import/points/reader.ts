import { distanceToSegment } from '@shared/geometry/polygon'
import { scale, type Vec } from '@shared/geometry/vec'
import { InputError, inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { NO_UNIT } from '@shared/io/import/phrases'
import type { Drawing, DrawnShape, Reader, SourceFile } from '@shared/io/import/reader'
import { LENGTH_UNITS, type ImportOptions } from '@shared/io/import/types'
import { fromLednicer, hasChord, isAirfoil, mirroredIfFlagged } from './airfoil'
import { decodeAnyText } from './decode'
import { fitShape } from './fit'
import { linesOf, loopsOf } from './loops'
import { mendLoop } from './mend'
import { readPointList, type ListedPoint } from './point-list'
import { withoutExtras } from './sections'
import { around } from './vertices'

const OPENING_LINES = 2 * LIMITS.outlinePieces + 1000

/** Tables of x and y, and airfoils. It takes any file, so that one it cannot read is refused with a line number. */
export const pointListReader: Reader = { recognises: () => true, read }

function read({ bytes }: SourceFile, options: ImportOptions): Drawing {
  const warnings: string[] = []
  const text = decodeAnyText(bytes)
  checkOpening(text)
  const {
    points: listed,
    unit,
    titles,
    heading,
    hasUnknownUnit,
    mentionsLength,
  } = readPointList(text, options.unit !== undefined, warnings)
  const points = withoutExtras(mirroredIfFlagged(listed, text, warnings), warnings)
  const lednicer = fromLednicer(points, warnings)
  const listedLoops = loopsOf(lednicer ?? points, warnings)
  const long = listedLoops.find((loop) => loop.length > LIMITS.outlinePieces)
  if (long) {
    throw inputError(`the outline at ${linesOf(long)} has ${long.length} points; the limit is ${LIMITS.outlinePieces}`)
  }
  const loops = listedLoops.map((loop) => mendLoop(loop, warnings))
  const isFoil = loops.length === 1 && isAirfoil(loops[0])
  const hasNoScale = !unit && !options.unit && (heading === undefined || /%|\/c|percent/i.test(heading))
  const inPercent = isFoil && hasNoScale && hasChord(loops[0], 100)
  if (inPercent) {
    warnings.push(
      'x runs from 0 to 100 and was read as percent of a 1 m chord. Choose a unit to keep the numbers as they are.',
    )
  }
  const isSelig = isFoil && (inPercent || hasChord(loops[0], 1))
  // Airfoil tables are in chords by convention, unless the title gives the chord a length.
  const isInChords = inPercent || (isSelig && !mentionsLength)
  if (!unit && !options.unit && !isInChords && !hasUnknownUnit) warnings.push(NO_UNIT)
  const format = lednicer ? 'lednicer' : isSelig ? 'selig' : 'points'
  const title = format === 'points' ? undefined : titles[0]?.replace(/^[#\s"]+|[\s,;"]+$/g, '').slice(0, 80)
  const shapes = loops.map((unscaled): DrawnShape => {
    const loop = inPercent ? unscaled.map((point) => ({ ...point, ...scale(point, 0.01) })) : unscaled
    return {
      shape: fitShape(loop, options, warnings),
      name: loop[0].group ?? (heading && title?.includes(heading) ? undefined : title),
      source: `the outline at ${linesOf(loop)}`,
      sourceNear: (place) => sideNear(loop, place),
    }
  })
  return {
    format,
    unit: unit && { name: unit, metres: LENGTH_UNITS[unit] },
    shapes,
    warnings,
    placeInFile: (point) => scale(point, inPercent ? 100 : 1),
  }
}

/** Refuses a scanned profile from its first lines, where reading it all would take seconds. */
function checkOpening(text: string): void {
  const lines = text.split(/\r*\n|\r/, 2 * OPENING_LINES)
  if (lines.length < 2 * OPENING_LINES) return
  let loops: ListedPoint[][] = []
  try {
    loops = loopsOf(readPointList(lines.slice(0, OPENING_LINES).join('\n'), true, []).points, [])
  } catch (error) {
    // Cutting the list may have made the fault, and reading it all will tell.
    if (!(error instanceof InputError)) throw error
  }
  // Twice the limit, since the part that was cut short may have been joined to the one before.
  const long = loops.find((loop) => loop.length > 2 * LIMITS.outlinePieces)
  if (!long) return
  const size = `over ${2 * LIMITS.outlinePieces} points; the limit is ${LIMITS.outlinePieces}`
  throw inputError(`the outline that starts at line ${long[0].line} has ${size}`)
}

function sideNear(loop: ListedPoint[], place: Vec): string {
  const gaps = loop.map((point, i) => distanceToSegment(point, around(loop, i + 1), place))
  const nearest = gaps.reduce((best, gap, i) => (gap < gaps[best] ? i : best), 0)
  return `the side from line ${loop[nearest].line} to line ${around(loop, nearest + 1).line}`
}
