import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import { factorise } from '@workers/linalg/multifrontal'
import { ResidentFactors } from '@workers/linalg/multifrontal/resident-factors'
import { patchElements } from '@workers/methods/patch/assembly'
import type { PatchOperator } from '@workers/methods/patch/operator'
import type { Medium } from '@workers/scatterer/equations'
import { PatchStiffness } from './patch-stiffness'

/**
 * The patches that would make the step useless, as at a corner. Their mass becomes M + αK and their stiffness γK, so no
 * frequency of theirs exceeds sqrt(γ/α). With γ = 1 + αk², a wave of wavenumber k meets K − k²M as before. The added
 * mass is not diagonal, so these patches' nodes are solved for together.
 */
export class StiffPatches {
  /** Those that the wall does not dictate come first. */
  private readonly nodes: Int32Array
  private readonly stiffness: PatchStiffness
  private readonly factors: ResidentFactors
  private readonly values: Float64Array
  private readonly alpha: number
  private readonly gamma: number

  constructor(
    grid: PatchGrid,
    [operator, medium]: [PatchOperator, Medium],
    patches: number[],
    /** Infinite where the wall dictates. */
    masses: Float64Array,
    { highest, wavenumber }: { highest: number; wavenumber: number },
  ) {
    this.alpha = 1 / (highest ** 2 - wavenumber ** 2)
    this.gamma = this.alpha * highest ** 2
    const slots = (grid.degree + 1) ** 2
    const all = [...new Set(patches.flatMap((patch) => [...grid.nodes.subarray(patch * slots, (patch + 1) * slots)]))]
    const free = all.filter((node) => masses[node] < Infinity)
    this.nodes = Int32Array.from([...free, ...all.filter((node) => masses[node] === Infinity)])
    const placeOf = new Int32Array(grid.nodeCount).fill(-1)
    this.nodes.forEach((node, place) => (placeOf[node] = place))
    this.stiffness = new PatchStiffness(grid, operator, patches, all.length, (slot) => placeOf[grid.nodes[slot]])
    this.values = new Float64Array(all.length)

    const unknownOf = placeOf.map((place) => (place < free.length ? place : -1))
    const { elements, matrixOf } = patchElements(grid, medium, { unknownOf, count: free.length })
    const massesLeft = Float64Array.from(free, (node) => masses[node])
    const factorisation = factorise({
      size: free.length,
      elements: patches.map((patch) => elements[patch]),
      matrixOf: (element) => {
        const matrix = matrixOf(patches[element])
        for (let i = 0; i < matrix.re.length; i++) matrix.re[i] *= this.alpha
        elements[patches[element]].unknowns.forEach((unknown, row) => {
          matrix.re[row * (matrix.columns + 1)] += massesLeft[unknown]
          massesLeft[unknown] = 0
        })
        return matrix
      },
    })
    this.factors = new ResidentFactors(factorisation)
  }

  /** Adds −γK u. The wall's own values are not stiffened, which stands in for their share of the inertia. */
  addForce(u: Float64Array, out: Float64Array): void {
    const { nodes, values, gamma } = this
    const free = this.factors.column.length
    for (let i = 0; i < nodes.length; i++) values[i] = (i < free ? gamma : 1) * u[nodes[i]]
    const force = this.stiffness.forceOf(values)
    for (let i = 0; i < free; i++) out[nodes[i]] += force[i]
  }

  /** Solves for its own nodes, around `others`, which may overwrite them. */
  accelerate(forces: Float64Array, others: (forces: Float64Array) => void): void {
    const { nodes } = this
    const { column } = this.factors
    for (let i = 0; i < column.length; i++) column[i] = forces[nodes[i]]
    this.factors.solve()
    others(forces)
    for (let i = 0; i < column.length; i++) forces[nodes[i]] = column[i]
  }

  /** vᵀ αK v. */
  inertiaOf(v: Float64Array): number {
    this.nodes.forEach((node, i) => (this.values[i] = v[node]))
    return -this.alpha * this.stiffness.forceOf(this.values).reduce((sum, force, i) => sum + force * this.values[i], 0)
  }
}
