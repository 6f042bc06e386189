import { polar, radians, vec } from '@shared/geometry/vec'
import { motionOf } from '@shared/model/surfaces'
import { jacobianAt, MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import { complex, entry, plus, scaled, times, type Complex, type ComplexVector } from '@workers/math/complex'
import { dilatationForm, gradientForm, shearForm, type Form } from '@workers/methods/regions/operator/forms'
import type { PlacedBlock } from '@workers/methods/regions/operator/inner-blocks'
import { nodalGrading, wallIndexOf, wallOfIndex } from '@workers/methods/regions/operator/media'
import type { RegionOperator } from '@workers/methods/regions/operator/operator'
import type { TotalField } from './total-field'

/** How a patch takes part: not at all, by the integral over it, or by the same integral carried to its sides. */
export const STILL = 0
export const BY_AREA = 1
export const BY_SIDES = 2

/** A field has at most three components, and each has its two derivatives and its value over the radius. */
const MOST_STRAINS = 9

/** One entry of a region's symmetric matrix on the strains. */
interface Modulus {
  row: number
  column: number
  re: number
  im: number
}

/**
 * The derivative of a real function of two fields with respect to the position of each entry of a grid's `nodes`, in the
 * frame. The fields' values stay with their nodes.
 */
export class NodeForces {
  readonly x: Float64Array
  readonly y: Float64Array

  constructor(
    private readonly roles: Uint8Array,
    slots: number,
  ) {
    this.x = new Float64Array(slots)
    this.y = new Float64Array(slots)
  }

  /** Adds that of Re(wᵀAu), where A is the operator with these coefficients, without its outer boundary. */
  addForm(operator: RegionOperator, coefficients: Complex[], u: TotalField, w: TotalField): void {
    const { grid, azimuth } = operator.system
    const grading = nodalGrading(operator.system)
    const byRegion = new Map<number, Modulus[]>()
    for (const block of operator.patchBlocks) {
      if (this.roles[block.index] === STILL) continue
      const region = grid.regionOf[block.index]
      const factors = block.terms.map(({ coefficient }) => coefficients[coefficient])
      const isFluid = operator.numbering.components[block.index] === 1
      const moduli =
        byRegion.get(region) ??
        moduliOf(isFluid ? [gradientForm(azimuth)] : [dilatationForm(azimuth), shearForm(azimuth)], factors)
      byRegion.set(region, moduli)
      this.addPatch(operator, block, moduli, factors[factors.length - 1], grading, u, w)
    }

    const count = grid.degree + 1
    for (const { index, values, terms } of operator.sideBlocks) {
      const factor = coefficients[terms[0].coefficient]
      const pair = (a: number, b: number): Complex => times(entry(u, values[a]), entry(w, values[b]))
      const coupled = (a: number, b: number): number => times(factor, plus(pair(a, b), pair(b, a))).re
      for (let i = 0; i < count; i++) {
        if (values.length === count) this.addWallNode(operator, index, i, times(factor, pair(i, i)).re, 0, 0)
        else this.addWallNode(operator, index, i, 0, coupled(i, count + i), coupled(i, 2 * count + i))
      }
    }
  }

  /** Adds that of `factor` × Re(wᵀb), where b is the load of the vibrating walls, −ik∮v. */
  addMotion(operator: RegionOperator, factor: number, w: ComplexVector): void {
    const { physics, layout, grid, azimuth } = operator.system
    if (azimuth) return
    grid.sides.forEach((side, index) => {
      const wall = wallIndexOf(layout, side)
      const motion = wall && motionOf(wallOfIndex(physics, wall))
      if (!motion) return
      const [re, im] = motion.velocity
      const load = scaled(complex(im, -re), factor * physics.wavenumber * layout.frame.length)
      const isPiston = motion.along !== undefined
      const along = isPiston ? polar(-1, radians(motion.along ?? 0) - layout.frame.angle) : vec(0, 0)
      operator.numbering.along(side).forEach((value, i) => {
        const work = times(load, entry(w, value)).re
        this.addWallNode(operator, index, i, isPiston ? 0 : work, work * along.x, work * along.y)
      })
    })
  }

  /** One node's part in ∮ (a + b·n) ds along a side. The line element and the normal follow the side's nodes. */
  private addWallNode(operator: RegionOperator, index: number, i: number, a: number, bX: number, bY: number): void {
    const { basis, count, isRevolved, grid } = operator.quadrature
    const { slots, isLeft } = grid.sides[index]
    const { y, normalX, normalY, weights } = operator.sides[index]
    const weight = (isLeft ? 1 : -1) * basis.weights[i] * (isRevolved ? Math.max(0, y[i]) : 1)
    const alongX = -weight * (a * normalY[i] + bY)
    const alongY = weight * (a * normalX[i] + bX)
    if (!Number.isFinite(alongX + alongY)) return
    for (let j = 0; j < count; j++) {
      this.x[slots[j]] += basis.difference[i * count + j] * alongX
      this.y[slots[j]] += basis.difference[i * count + j] * alongY
    }
    if (isRevolved && weights[i] > 0) this.y[slots[i]] += (weights[i] / y[i]) * (a + bX * normalX[i] + bY * normalY[i])
  }

  /**
   * A displacement V of the nodes changes ∫L by ∫ T:∇V, with Eshelby's tensor T = L·1 − ∇u ⊗ ∂L/∂∇u − ∇w ⊗ ∂L/∂∇w. About
   * an axis the radius changes too. Where both fields solve the equations, this equals ∮ V·Tn round the patch.
   */
  private addPatch(
    { quadrature, numbering }: RegionOperator,
    { index: patch, values }: PlacedBlock,
    moduli: Modulus[],
    mass: Complex,
    grading: ReturnType<typeof nodalGrading>,
    u: TotalField,
    w: TotalField,
  ): void {
    const { grid, basis, count, slots, volumes, isRevolved } = quadrature
    const { map } = grid
    const { difference, weights } = basis
    const components = numbering.components[patch]
    const first = patch * slots
    const corrections = [u, w].map((field) => field.corrections.get(patch))

    for (let node = 0; node < slots; node++) {
      const slot = first + node
      if (volumes[slot] === 0) continue
      const i = node % count
      const j = (node - i) / count
      const at = slot * MAP_STRIDE
      const jacobian = jacobianAt(map, at)
      const sx = map[at + 5] / jacobian
      const sy = -map[at + 4] / jacobian
      const tx = -map[at + 3] / jacobian
      const ty = map[at + 2] / jacobian
      const overRadius = isRevolved ? 1 / map[at + 1] : 0

      let density = 0
      for (let c = 0; c < components; c++) {
        for (let plane = 0; plane < 4; plane++) {
          const field = plane < 2 ? u : w
          const from = plane % 2 === 0 ? field.re : field.im
          let alongS = 0
          let alongT = 0
          for (let a = 0; a < count; a++) {
            alongS += difference[i * count + a] * from[values[c * slots + j * count + a]]
            alongT += difference[j * count + a] * from[values[c * slots + a * count + i]]
          }
          const correction = corrections[plane >> 1]
          const part = 4 * node + 2 * (plane % 2)
          STRAINS[plane][3 * c] = sx * alongS + tx * alongT + (correction ? correction[part] : 0)
          STRAINS[plane][3 * c + 1] = sy * alongS + ty * alongT + (correction ? correction[part + 1] : 0)
          STRAINS[plane][3 * c + 2] = overRadius * from[values[c * slots + node]]
        }
        const own = values[c * slots + node]
        density += mass.re * (u.re[own] * w.re[own] - u.im[own] * w.im[own])
        density -= mass.im * (u.re[own] * w.im[own] + u.im[own] * w.re[own])
      }
      writeStresses(moduli, grading.stiffness?.[slot] ?? 1)
      const xx = work(0, 0, components)
      const xy = work(0, 1, components)
      const yx = work(1, 0, components)
      const yy = work(1, 1, components)
      const hoop = work(2, 2, components)
      density = density * (grading.mass?.[slot] ?? 1) + (xx + yy + hoop) / 2
      // A point source may stand on a node.
      if (!Number.isFinite(density)) continue

      const volume = volumes[slot]
      const xAcrossS = volume * ((density - xx) * sx - xy * sy)
      const xAcrossT = volume * ((density - xx) * tx - xy * ty)
      const yAcrossS = volume * ((density - yy) * sy - yx * sx)
      const yAcrossT = volume * ((density - yy) * ty - yx * tx)
      if (this.roles[patch] === BY_SIDES) {
        const outS = (Number(i === count - 1) - Number(i === 0)) / weights[0]
        const outT = (Number(j === count - 1) - Number(j === 0)) / weights[0]
        this.x[slot] += outS * xAcrossS + outT * xAcrossT
        this.y[slot] += outS * yAcrossS + outT * yAcrossT
        continue
      }
      for (let a = 0; a < count; a++) {
        this.x[first + j * count + a] += difference[i * count + a] * xAcrossS
        this.y[first + j * count + a] += difference[i * count + a] * yAcrossS
        this.x[first + a * count + i] += difference[j * count + a] * xAcrossT
        this.y[first + a * count + i] += difference[j * count + a] * yAcrossT
      }
      this.y[slot] += volume * overRadius * (density - hoop)
    }
  }
}

/** At one node: the real and the imaginary parts for u, and then those for w. */
const STRAINS = [0, 1, 2, 3].map(() => new Float64Array(MOST_STRAINS))
const STRESSES = STRAINS.map((strains) => strains.slice())

function moduliOf(forms: Form[], factors: Complex[]): Modulus[] {
  return forms.flatMap((form, term) =>
    form.flatMap(({ row, column, tensor }) =>
      Array.from(tensor).flatMap((weight, at) =>
        weight === 0
          ? []
          : { row: 3 * row + Math.floor(at / 3), column: 3 * column + (at % 3), ...scaled(factors[term], weight) },
      ),
    ),
  )
}

function writeStresses(moduli: Modulus[], factor: number): void {
  for (let plane = 0; plane < 4; plane += 2) {
    const strainRe = STRAINS[plane]
    const strainIm = STRAINS[plane + 1]
    const stressRe = STRESSES[plane].fill(0)
    const stressIm = STRESSES[plane + 1].fill(0)
    for (const { row, column, re, im } of moduli) {
      stressRe[row] += factor * (re * strainRe[column] - im * strainIm[column])
      stressIm[row] += factor * (re * strainIm[column] + im * strainRe[column])
    }
  }
}

/** The real part of each field's strain of one kind times the other's stress of another kind, over all components. */
function work(strain: number, stress: number, components: number): number {
  let sum = 0
  for (let at = 0; at < 3 * components; at += 3) {
    const a = at + strain
    const b = at + stress
    sum += STRAINS[0][a] * STRESSES[2][b] - STRAINS[1][a] * STRESSES[3][b]
    sum += STRAINS[2][a] * STRESSES[0][b] - STRAINS[3][a] * STRESSES[1][b]
  }
  return sum
}
