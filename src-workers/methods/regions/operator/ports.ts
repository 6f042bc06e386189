import { complexVector, type ComplexVector } from '@workers/math/complex'
import { gaussLegendre } from '@workers/math/quadrature'
import { guideMode, type Guide, type GuideMode } from '@workers/waves/guide'
import type { OperatorParts } from './parts'
import { rankOneTerm, type Block } from './term'

/** A side of the box through which a guide's modes leave. */
export interface Port {
  boxSide: number
  block: Block
  /** For each mode, ∫ φ v over the port for each value's function v, with φ scaled to unit norm, in the frame. */
  projections: ComplexVector[]
  /** What a projection is divided by to give the mode's amplitude on the port. */
  scales: number[]
}

/** The exact condition ∂u/∂n = Σ iκₙaₙφₙ has no pole, so it holds where a mode cuts on too. */
export function guidePorts(parts: OperatorParts, guide: Guide, orders: number[]): Port[] {
  const { system, openSides } = parts
  const modes = orders.map((order) => guideMode(guide, system.physics.wavenumber, order))
  return [...new Set(openSides.map(({ boxSide }) => boxSide))].map((boxSide) => portOn(parts, boxSide, modes))
}

function portOn(parts: OperatorParts, boxSide: number, modes: GuideMode[]): Port {
  const { system, numbering, coefficients, quadrature, sides, openSides } = parts
  const { grid, layout } = system
  const { centre, length } = layout.frame
  const own = openSides.filter((side) => side.boxSide === boxSide).map(({ index }) => index)
  const values = [...new Set(own.flatMap((index) => numbering.along(grid.sides[index])))]
  const places = new Map(values.map((value, i) => [value, i]))
  const scales = modes.map(({ norm }) => Math.sqrt(norm / length ** (quadrature.isRevolved ? 2 : 1)))
  const projections = modes.map(() => complexVector(values.length))
  const fastest = Math.max(...modes.map(({ across }) => Math.abs(across))) * length
  const basis = new Float64Array(grid.degree + 1)

  for (const index of own) {
    const across = boxSide % 2 === 0 ? sides[index].x : sides[index].y
    const width = across[grid.degree] - across[0]
    const rows = numbering.along(grid.sides[index]).map((value) => places.get(value) ?? 0)
    const { nodes, weights } = gaussLegendre(grid.degree + 6 + Math.ceil((fastest * Math.abs(width)) / 2))
    nodes.forEach((t, q) => {
      const place = across[0] + t * width
      const weight = weights[q] * Math.abs(width) * (quadrature.isRevolved ? place : 1)
      quadrature.basis.valuesAt(t, basis)
      modes.forEach((mode, n) => {
        const { re, im } = mode.shape((boxSide % 2 === 0 ? centre.x : centre.y) + length * place)
        rows.forEach((row, i) => {
          projections[n].re[row] += (weight * basis[i] * re) / scales[n]
          projections[n].im[row] += (weight * basis[i] * im) / scales[n]
        })
      })
    })
  }
  const terms = modes.map(({ order }, n) => rankOneTerm(coefficients.numberOf({ type: 'mode', order }), projections[n]))
  const middle = sides[own[own.length >> 1]]
  return {
    boxSide,
    block: { values: Int32Array.from(values), x: middle.x[0], y: middle.y[0], terms },
    projections,
    scales,
  }
}
