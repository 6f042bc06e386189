import type { LayerCell } from '@workers/boundary/matched-layer'
import { complex, inverse, plus, scaled, times, type Complex } from '@workers/math/complex'
import { lobattoBasis } from '@workers/math/lagrange'
import { gaussLegendre, type Quadrature } from '@workers/math/quadrature'
import { BOX_NORMALS } from '@workers/problem/regions/layers'
import { AMBIENT } from './coefficients'
import { wallIndexOf } from './media'
import { FIXED } from './numbering'
import type { OperatorParts } from './parts'
import { sparseTerm, type Block, type EntryVisitor } from './term'

/** The entries of ∫ u′v′ and of ∫ uv along a row of nodes. The layer's blocks are products of two such rows. */
interface Span {
  size: number
  stiffness: Entry[]
  mass: Entry[]
}

type Entry = [row: number, column: number, value: Complex]

/** Linear cells are joined into blocks this many nodes deep, since each block has a fixed cost. */
const BLOCK_DEPTH = 5

/** One cell. With a radius at its start, it is weighted by the radius, and has m²/ρ² among its stiffness. */
function cellSpan({ thickness, degree }: LayerCell, rule: Quadrature, radius: Complex | null, azimuth: number): Span {
  const size = degree + 1
  const basis = lobattoBasis(degree)
  const points = Array.from(rule.nodes, (t, q) => {
    const values = new Float64Array(size)
    basis.valuesAt(t, values)
    const slopes = values.map((_, a) =>
      values.reduce((sum, value, b) => sum + value * basis.difference[b * size + a], 0),
    )
    const rho = radius ? plus(radius, scaled(thickness, t)) : complex(1)
    const weight = scaled(rho, rule.weights[q])
    const overRho = azimuth && radius && rho.re > 0 ? scaled(inverse(rho), rule.weights[q] * azimuth ** 2) : complex(0)
    return {
      values,
      slopes,
      ofSlopes: times(weight, inverse(thickness)),
      ofValues: times(weight, thickness),
      ofAzimuth: times(overRho, thickness),
    }
  })
  const span: Span = { size, stiffness: [], mass: [] }
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < size; b++) {
      let stiffness = complex(0)
      let mass = complex(0)
      for (const { values, slopes, ofSlopes, ofValues, ofAzimuth } of points) {
        stiffness = plus(
          stiffness,
          plus(scaled(ofSlopes, slopes[a] * slopes[b]), scaled(ofAzimuth, values[a] * values[b])),
        )
        mass = plus(mass, scaled(ofValues, values[a] * values[b]))
      }
      span.stiffness.push([a, b, stiffness])
      // On a side's own nodes the mass is diagonal.
      if (a === b || rule !== basis) span.mass.push([a, b, mass])
    }
  }
  return span
}

function stackSpans(cells: LayerCell[], start: number | null, azimuth: number): Span[] {
  const spans: Span[] = []
  let radius = start === null ? null : complex(start)
  for (const cell of cells) {
    const span = cellSpan(cell, gaussLegendre(cell.degree), radius, azimuth)
    radius &&= plus(radius, cell.thickness)
    const last = spans.at(-1)
    if (!last || last.size - 1 + cell.degree > BLOCK_DEPTH) {
      spans.push(span)
      continue
    }
    const shifted = ([row, column, value]: Entry): Entry => [row + last.size - 1, column + last.size - 1, value]
    last.stiffness.push(...span.stiffness.map(shifted))
    last.mass.push(...span.mass.map(shifted))
    last.size += cell.degree
  }
  return spans
}

function visitProduct(first: Entry[], second: Entry[], width: number, visit: EntryVisitor): void {
  for (const [i, j, a] of first)
    for (const [k, l, b] of second)
      visit(k * width + i, l * width + j, a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re)
}

/** Each span of a stack, with the depth of its first node. */
function withDepths(spans: Span[]): { span: Span; depth: number }[] {
  let reached = 0
  return spans.map((span) => ({ span, depth: (reached += span.size - 1) - (span.size - 1) }))
}

/** The matched layer outside the box's open sides and corners. A ground runs on into it, and its far end is soft. */
export function layerBlocks(parts: OperatorParts, straight: LayerCell[], radial?: LayerCell[]): Block[] {
  const { system, numbering, coefficients, sides, openSides } = parts
  const { layout, grid, azimuth } = system
  const stiffness = coefficients.numberOf({ type: 'stiffness', region: AMBIENT })
  const mass = coefficients.numberOf({ type: 'mass', region: AMBIENT })
  const level = withDepths(stackSpans(straight, null, 0))
  const stacks = [level, level, radial ? withDepths(stackSpans(radial, layout.box.top, azimuth ?? 0)) : level, level]
  const depths = stacks.map((stack) => stack.reduce((sum, { span }) => sum + span.size - 1, 0))
  const blocks: Block[] = []

  function addBlock(
    across: Span,
    outward: Span,
    valueAt: (i: number, j: number) => number,
    x: number,
    y: number,
  ): void {
    const width = across.size
    const values = Int32Array.from({ length: width * outward.size }, (_, n) =>
      valueAt(n % width, Math.floor(n / width)),
    )
    const terms = [
      sparseTerm(stiffness, true, (visit) => {
        visitProduct(across.stiffness, outward.mass, width, visit)
        visitProduct(across.mass, outward.stiffness, width, visit)
      }),
      sparseTerm(mass, true, (visit) => visitProduct(across.mass, outward.mass, width, visit)),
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
    const cell = { thickness: complex(Math.hypot(x[last] - x[0], y[last] - y[0])), degree: grid.degree }
    const start = isRadial ? complex(Math.max(0, Math.min(y[0], y[last]))) : null
    const across = cellSpan(cell, lobattoBasis(grid.degree), start, azimuth ?? 0)
    const own = numbering.along(grid.sides[index]).map((value) => columnOf(boxSide, value))
    if (isReversed) own.reverse()
    const normal = BOX_NORMALS[boxSide]
    for (const { span, depth } of stacks[boxSide]) {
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
        addBlock(across.span, outward.span, (i, j) => rows[outward.depth + j][across.depth + i], x, y)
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
        for (const { span, depth } of column ? stacks[boxSide] : []) {
          const values = Int32Array.from(column?.slice(depth, depth + span.size) ?? [])
          const term = sparseTerm(coefficient, true, (visit) =>
            span.mass.forEach(([a, b, { re, im }]) => visit(a, b, re, im)),
          )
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
