import { boundsContain, boundsOf, diagonalOf } from '@shared/geometry/bounds'
import { distance, type Vec } from '@shared/geometry/vec'
import { firstOf } from '@shared/io/import/phrases'
import { isAirfoil, isSlender, withoutRepeats } from './airfoil'
import { linesOf } from './loops'
import { LONG_LIST } from './notes'
import type { ListedPoint } from './point-list'

/** The points between two blank rows or captions. */
type Block = ListedPoint[]

const REFERENCE = /\b(?:ref(?:erence|erenz\w*)?|origin|cent(?:re|er|roid)|pivot|datum|axis|hinge|spar)\b/i
const GUIDE_LINE = /\b(?:camber|chord|mean|skeleton)[ _-]?line\b|^\W*(?:camber|chord)\W*(?:x\b|$)|skelettlinie|sehne/i
/** An airfoil's elements and lines are few. More blocks than this are a double-spaced file, or many outlines. */
const MOST_BLOCKS = 40
/** As a share of the chord: the widest gap between the ends of two surfaces, as in `isAirfoil`. */
const NEAR_END = 0.06

/** Takes out of a list what airfoil tables hold beside the outline: separator rows, reference points and guide lines. */
export function withoutExtras(listed: ListedPoint[], warnings: string[]): ListedPoint[] {
  if (listed.length < LONG_LIST && !REFERENCE.test(listed[0].caption ?? '')) return listed
  const points = withoutLonePoints(withoutSeparators(listed), warnings)
  const blocks = blocksOf(points)
  if (blocks.length === 1) return partElements(points)
  if (blocks.length > MOST_BLOCKS) return points
  const guides = guideLines(blocks)
  warnings.push(...firstOf(guides.map((block) => `Dropped the camber or chord line at ${linesOf(block)}.`)))
  return pairSurfaces(blocks.filter((block) => !guides.includes(block)))
}

/** MSES and XFOIL part the elements of a wing by a row of 999 999. */
function withoutSeparators(points: ListedPoint[]): ListedPoint[] {
  const isSeparator = ({ x, y }: Vec): boolean => x === y && /^-?9{3,}(\.9*)?$/.test(String(x))
  const rest = points.filter((point) => !isSeparator(point))
  if (rest.some(({ x, y }) => Math.min(Math.abs(x), Math.abs(y)) > 500)) return points
  return points.flatMap((point, i) =>
    isSeparator(point) ? [] : [i > 0 && isSeparator(points[i - 1]) ? { ...point, starts: 'surely' as const } : point],
  )
}

/** Drops a first or last point that is no part of the outline beside it, such as AeroDyn's reference point. */
function withoutLonePoints(points: ListedPoint[], warnings: string[]): ListedPoint[] {
  let kept = points
  for (const end of [0, -1]) {
    if (kept.length < 4) break
    const lone = end === 0 ? kept[0] : kept[kept.length - 1]
    const rest = end === 0 ? kept.slice(1) : kept.slice(0, -1)
    const isApart =
      Boolean((end === 0 ? rest[0] : lone).starts) && rest.filter(({ starts }) => starts).length < rest.length / 4
    if (!isLone(lone, rest, isApart)) continue
    warnings.push(`Line ${lone.line} was taken for a reference point, and not for a point of the outline.`)
    kept = rest
  }
  return kept
}

function isLone(point: ListedPoint, rest: ListedPoint[], isApart: boolean): boolean {
  const first = rest[0]
  const last = rest[rest.length - 1]
  const stride = Math.min(distance(point, first), distance(point, last))
  if (stride === 0) return false
  const steps = [distance(first, rest[1]), distance(last, rest[rest.length - 2])]
  if (isApart && REFERENCE.test(point.caption ?? '') && first.caption) return true
  if (rest.length < LONG_LIST || stride < 3 * Math.max(...steps, distance(first, last))) return false
  if (REFERENCE.test(point.caption ?? '') && isApart) return true
  // Without a label, the point must lie within an outline that is complete without it.
  const isComplete = isApart || distance(first, last) === 0 || isSlender(rest)
  return isComplete && boundsContain(boundsOf(rest), point)
}

/** Parts airfoils that follow one another unmarked: each comes back beside its first point, and the list then jumps. */
function partElements(points: ListedPoint[]): ListedPoint[] {
  const elements: Block[] = [[]]
  let chord = 0
  points.forEach((point, i) => {
    const element = elements[elements.length - 1]
    element.push(point)
    const gap = distance(point, element[0])
    chord = Math.max(chord, gap)
    if (element.length < LONG_LIST || i + 1 === points.length || gap > NEAR_END * chord) return
    if (distance(point, points[i + 1]) < 3 * Math.max(gap, distance(point, points[i - 1]))) return
    elements.push([])
    chord = 0
  })
  if (elements.length < 2 || !elements.every((element) => isAirfoil(withoutRepeats(element)))) return points
  return elements.flatMap(([first, ...rest]) => [{ ...first, starts: 'surely' as const }, ...rest])
}

function blocksOf(points: ListedPoint[]): Block[] {
  const blocks: Block[] = []
  points.forEach((point, i) => (i === 0 || point.starts ? blocks.push([point]) : blocks[blocks.length - 1].push(point)))
  return blocks
}

/** Whether a block runs one way along x, but for the slight overhang of a cambered nose. */
function runsOneWay(block: Block): boolean {
  const span = Math.abs(block[block.length - 1].x - block[0].x)
  const travel = block.reduce((sum, { x }, i) => sum + Math.abs(x - block[Math.max(0, i - 1)].x), 0)
  return span > 0 && travel < 1.02 * span
}

/** Whether two lines join the same two places, in either direction. */
function shareEnds(a: Block, b: Block): boolean {
  const [p, q] = [a, b].map((block) => [block[0], block[block.length - 1]].sort((u, v) => u.x - v.x))
  const reach = NEAR_END * distance(p[0], p[1])
  return distance(p[0], q[0]) < reach && distance(p[1], q[1]) < reach
}

function guideLines(blocks: Block[]): Block[] {
  const lines = blocks.filter(runsOneWay)
  const sections = blocks.filter((block) => !lines.includes(block) && isAirfoil(withoutRepeats(block)))
  const liesIn = (line: Block, section: Block): boolean => {
    const box = boundsOf(section, 0.01 * diagonalOf(boundsOf(section)))
    return line.every((point) => boundsContain(box, point)) && diagonalOf(boundsOf(line)) > diagonalOf(box) / 2
  }
  // The first block's caption is the file's title, which may speak of camber.
  const isNamed = (line: Block): boolean => line !== blocks[0] && GUIDE_LINE.test(line[0].caption ?? '')
  const unnamed = lines.filter((line) => !isNamed(line))
  return lines.filter((line) => {
    if (isNamed(line) || sections.some((section) => liesIn(line, section))) return true
    // Of three or more lines from nose to tail, the highest and the lowest are the surfaces.
    const others = unnamed.filter((other) => other !== line && other.length > 2 && shareEnds(line, other))
    if (others.length < 2) return false
    const sides = new Set(others.map((other) => meanHeight(other) > meanHeight(line)))
    return line.length === 2 || sides.size === 2
  })
}

function meanHeight(line: Block): number {
  const area = line.slice(1).reduce((sum, { x, y }, i) => sum + ((x - line[i].x) * (y + line[i].y)) / 2, 0)
  return area / (line[line.length - 1].x - line[0].x)
}

/** Where several elements are each listed as two surfaces from the same end, makes a loop of each pair. */
function pairSurfaces(blocks: Block[]): ListedPoint[] {
  const isPair = (a: Block, b?: Block): boolean =>
    b !== undefined && [a, b].every((block) => block.length >= LONG_LIST / 2 && runsOneWay(block)) && shareEnds(a, b)
  const pairs = blocks.flatMap((block, i) => (i % 2 === 0 ? [[block, blocks[i + 1]]] : []))
  if (pairs.length < 2 || !pairs.every(([a, b]) => isPair(a, b))) return blocks.flat()
  return pairs.flatMap((pair) => {
    const [upper, lower] = pair.map((block) => (block[0].x < block[block.length - 1].x ? block : block.toReversed()))
    return [...upper.toReversed(), ...lower].map((point, i): ListedPoint => ({
      ...point,
      starts: i === 0 ? 'surely' : undefined,
      group: undefined,
    }))
  })
}
