import { MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import { isSoftOrHard } from '@shared/model/surfaces'
import { dilatationForm, gradientForm, shearForm } from './forms'
import { nodalGrading, wallIndexOf, wallOfIndex } from './media'
import type { OperatorParts } from './parts'
import { FormTerm, massTerm } from './patch-terms'
import { couplingTerm, DiagonalTerm, type Block } from './term'

/** A block with the index of the patch, or of the grid's side, that it stands on. */
export interface PlacedBlock extends Block {
  index: number
}

/** One for each patch that a wave can reach. */
export function patchBlocks({ system, quadrature, numbering, coefficients }: OperatorParts): PlacedBlock[] {
  const { grid, layout, azimuth } = system
  const { slots } = quadrature
  const grading = nodalGrading(system)
  const gradient = gradientForm(azimuth)
  const dilatation = dilatationForm(azimuth)
  const shear = shearForm(azimuth)
  const numbers = layout.regions.map((_, region) => ({
    stiffness: coefficients.numberOf({ type: 'stiffness', region }),
    mass: coefficients.numberOf({ type: 'mass', region }),
  }))
  return [...grid.regionOf].flatMap((region, patch): PlacedBlock[] => {
    if (!numbering.isReached[patch]) return []
    const components = numbering.components[patch]
    const values = new Int32Array(components * slots)
    for (let i = 0; i < values.length; i++)
      values[i] = numbering.firstValue[grid.nodes[patch * slots + (i % slots)]] + Math.floor(i / slots)
    const { stiffness, mass } = numbers[region]
    const forms =
      components === 1
        ? [new FormTerm(stiffness, quadrature, patch, gradient, grading.stiffness)]
        : [
            new FormTerm(stiffness, quadrature, patch, dilatation),
            new FormTerm(coefficients.numberOf({ type: 'shear', region }), quadrature, patch, shear),
          ]
    const middle = (patch * slots + (grid.degree >> 1) * (grid.degree + 2)) * MAP_STRIDE
    const terms = [...forms, massTerm(mass, quadrature, patch, components, grading.mass)]
    return [{ index: patch, values, x: grid.map[middle], y: grid.map[middle + 1], terms }]
  })
}

/** One for each side of a fluid that meets a wall of some impedance, or a solid. The fluid's values come first. */
export function sideBlocks({ system, numbering, coefficients, sides }: OperatorParts): PlacedBlock[] {
  const { physics, layout, grid } = system
  const count = grid.degree + 1
  return grid.sides.flatMap((side, index): PlacedBlock[] => {
    if (!numbering.isReached[side.patch] || numbering.components[side.patch] > 1) return []
    const { x, y, normalX, normalY, weights } = sides[index]
    const place = { index, x: x[count >> 1], y: y[count >> 1] }
    const wall = wallIndexOf(layout, side)
    if (wall) {
      if (isSoftOrHard({ wall: wallOfIndex(physics, wall) })) return []
      const term = new DiagonalTerm(coefficients.numberOf({ type: 'wall', wall }), weights)
      return [{ ...place, values: Int32Array.from(numbering.along(side)), terms: [term] }]
    }
    const solid = side.facing >= 0 && grid.sides[side.facing]
    if (!solid || numbering.components[solid.patch] === 1) return []
    const areas = Float64Array.from([...normalX, ...normalY], (normal, i) => normal * weights[i % count])
    const term = couplingTerm(coefficients.numberOf({ type: 'coupling' }), count, areas)
    const values = Int32Array.from([
      ...numbering.along(side),
      ...numbering.along(solid, 0),
      ...numbering.along(solid, 1),
    ])
    return [{ ...place, values, terms: [term] }]
  })
}
