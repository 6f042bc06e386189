import type { LayerCell } from '@workers/boundary/matched-layer'
import { BOX_NORMALS } from '@workers/problem/regions/layers'
import { AMBIENT } from './coefficients'
import { wallIndexOf } from './media'
import { FIXED } from './numbering'
import type { OperatorParts } from './parts'
import { ProductTerm } from './product-term'
import { sideSpan, stackSpans, UNIT, type Span } from './spans'
import type { Block } from './term'

/** The matched layer outside the box's open sides and corners. A ground runs on into it, and its far end is soft. */
export function layerBlocks(parts: OperatorParts, straight: LayerCell[], radial?: LayerCell[]): Block[] {
  const { system, quadrature, numbering, coefficients, sides, openSides } = parts
  const { layout, grid, azimuth } = system
  const stiffness = coefficients.numberOf({ type: 'stiffness', region: AMBIENT })
  const mass = coefficients.numberOf({ type: 'mass', region: AMBIENT })
  const level = stackSpans(straight, null, 0)
  const stacks = [level, level, radial ? stackSpans(radial, layout.box.top, azimuth ?? 0) : level, level]
  const depths = stacks.map((stack) => stack.reduce((sum, span) => sum + span.size - 1, 0))
  const blocks: Block[] = []

  function addBlock(
    across: Span,
    outward: Span,
    valueAt: (i: number, j: number) => number,
    x: number,
    y: number,
  ): void {
    const width = across.size
    const values = new Int32Array(width * outward.size)
    for (let n = 0; n < values.length; n++) values[n] = valueAt(n % width, Math.floor(n / width))
    const terms = [
      new ProductTerm(stiffness, width, outward.size, [
        [across.stiffness, outward.mass],
        [across.mass, outward.stiffness],
      ]),
      new ProductTerm(mass, width, outward.size, [[across.mass, outward.mass]]),
    ]
    blocks.push({ values, x, y, terms })
  }

  /** For each side of the box, the values that lie outward of each value on it, itself first. */
  const columns = BOX_NORMALS.map(() => new Map<number, number[]>())
  function columnOf(boxSide: number, value: number): number[] {
    const isFixed = (depth: number): boolean => numbering.unknownOf[value] === FIXED || depth === depths[boxSide]
    const column =
      columns[boxSide].get(value) ??
      Array.from({ length: depths[boxSide] + 1 }, (_, depth) =>
        depth === 0 ? value : numbering.addValue(isFixed(depth)),
      )
    columns[boxSide].set(value, column)
    return column
  }

  // For the dissection, a block stands further out the deeper it is.
  const distance = (depth: number): number => (layout.gap * (depth + 2)) / 8
  for (const { index, boxSide } of openSides) {
    const { x, y } = sides[index]
    const last = grid.degree
    const isRadial = azimuth !== undefined && boxSide % 2 === 1
    const isReversed = y[last] < y[0]
    const start = isRadial ? Math.max(0, Math.min(y[0], y[last])) : null
    const across = sideSpan(quadrature.basis, Math.hypot(x[last] - x[0], y[last] - y[0]), start, azimuth ?? 0)
    const own = numbering.along(grid.sides[index]).map((value) => columnOf(boxSide, value))
    if (isReversed) own.reverse()
    const normal = BOX_NORMALS[boxSide]
    for (const span of stacks[boxSide]) {
      const { depth } = span
      const middleX = (x[0] + x[last]) / 2 + normal.x * distance(depth)
      addBlock(across, span, (i, j) => own[i][depth + j], middleX, (y[0] + y[last]) / 2 + normal.y * distance(depth))
    }
  }

  columns.forEach((first, boxSide) => {
    const next = (boxSide + 1) % 4
    const corner = [...first.keys()].find((value) => columns[next].has(value))
    if (corner === undefined) return
    const rows = columnOf(next, corner).map((start, j) =>
      j === 0
        ? columnOf(boxSide, corner)
        : Array.from({ length: depths[boxSide] + 1 }, (_, i) =>
            i === 0 ? start : numbering.addValue(i === depths[boxSide] || j === depths[next]),
          ),
    )
    const { left, right, bottom, top } = layout.box
    for (const across of stacks[boxSide]) {
      for (const outward of stacks[next]) {
        const [a, b] = [across, outward].map(({ depth }) => distance(depth))
        const x = (boxSide < 2 ? right : left) + BOX_NORMALS[boxSide].x * a + BOX_NORMALS[next].x * b
        const y = (boxSide % 3 === 0 ? bottom : top) + BOX_NORMALS[boxSide].y * a + BOX_NORMALS[next].y * b
        addBlock(across, outward, (i, j) => rows[outward.depth + j][across.depth + i], x, y)
      }
    }
  })

  grid.sides.forEach((side, index) => {
    const wall = wallIndexOf(layout, side)
    if (!wall || wall.owner) return
    const coefficient = coefficients.numberOf({ type: 'wall', wall })
    numbering.along(side).forEach((value, i) =>
      columns.forEach((bySide, boxSide) => {
        const column = bySide.get(value)
        for (const span of column ? stacks[boxSide] : []) {
          const { depth } = span
          const values = Int32Array.from(column?.slice(depth, depth + span.size) ?? [])
          const term = new ProductTerm(coefficient, 1, span.size, [[UNIT, span.mass]])
          const normal = BOX_NORMALS[boxSide]
          const { x, y } = sides[index]
          blocks.push({
            values,
            x: x[i] + normal.x * distance(depth),
            y: y[i] + normal.y * distance(depth),
            terms: [term],
          })
        }
      }),
    )
  })
  return blocks
}
