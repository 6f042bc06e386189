import { circleModes } from '@workers/boundary/circle-modes'
import { jacobianAt, MAP_STRIDE } from '@workers/grid/lattice/cell-map'
import type { PatchGrid } from '@workers/grid/lattice/patch-grid'
import { lobattoBasis } from '@workers/math/lagrange'
import { PatchOperator } from '@workers/methods/patch/operator'
import type { PatchSystem } from '@workers/methods/patch/system'
import { PatchStiffness } from './patch-stiffness'
import { StiffPatches } from './stiff-patches'
import { highestFrequency, roughVector, weightedProduct, type Dynamics, type WaveEquation } from './wave-equation'

/** What a stiff patch costs in a step, beside another. */
const STIFF_COST = 4
/** Of the area of the four-sided patches, this much at least is left as it is. */
const EXPLICIT_SHARE = 0.5
const SECONDS_PER_SLOT = 2e-8
const POWER_STEPS = 16

/** Nothing is gained by holding the grid's frequencies below `needed`, which the step must resolve anyway. */
export function patchEquation({ grid, wall, boundary }: PatchSystem, needed: number): WaveEquation {
  const medium = { wavenumber: 0, wall }
  const operator = new PatchOperator(grid, medium)
  const slotAreas = slotAreasOf(grid)
  const areas = new Float64Array(grid.nodeCount)
  grid.nodes.forEach((node, slot) => (areas[node] += slotAreas[slot]))

  const frequencies = patchFrequencies(grid, operator, slotAreas)
  const patchAreas = grid.patches.map(() => 0)
  slotAreas.forEach((area, slot) => (patchAreas[Math.floor(slot / (grid.degree + 1) ** 2)] += area))
  const limit = cheapestLimit(frequencies, patchAreas, needed)
  const [plain, stiff] = [false, true].map((wanted) =>
    frequencies.flatMap((frequency, patch) => (frequency > limit === wanted ? patch : [])),
  )
  const stiffness = new PatchStiffness(grid, operator, plain, grid.nodeCount, (slot) => grid.nodes[slot])
  const isSoft = wall.kind === 'dirichlet'
  const masses = areas.slice()
  if (isSoft) for (const node of grid.wall.nodes) masses[node] = Infinity

  const modes = circleModes(grid, boundary.symbols.length - 1)
  const { columns, re } = modes.projection
  const weights = Float64Array.from(modes.nodes, (_, i) => grid.radius * Math.sqrt(2 * Math.PI) * re[i * columns])

  function dynamics(highest: number, wavenumber: number, damping: number): Dynamics {
    const damped = masses.slice()
    modes.nodes.forEach((node, i) => (damped[node] += damping * weights[i]))
    const inverses = damped.map((mass) => mass && 1 / mass)
    const held =
      stiff.length > 0 ? new StiffPatches(grid, [operator, medium], stiff, damped, { highest, wavenumber }) : null
    const { nodes, weights: lengths } = grid.wall
    function divide(forces: Float64Array): void {
      for (let i = 0; i < forces.length; i++) forces[i] *= inverses[i]
    }
    return {
      impose(u, { value }) {
        if (isSoft) for (let i = 0; i < nodes.length; i++) u[nodes[i]] = -value[i]
      },
      force(u, { slope }, out) {
        out.set(stiffness.forceOf(u))
        held?.addForce(u, out)
        if (!isSoft) for (let i = 0; i < nodes.length; i++) out[nodes[i]] += lengths[i] * slope[i]
      },
      accelerate: (forces) => (held ? held.accelerate(forces, divide) : divide(forces)),
      inertiaOf: (v) => weightedProduct(areas, v, v) + (held?.inertiaOf(v) ?? 0),
    }
  }

  return {
    areas,
    wall: grid.wall,
    circle: { ...modes, weights },
    spectralRadius: highestFrequency(areas, (u, out) => {
      const force = stiffness.forceOf(u)
      for (let i = 0; i < out.length; i++) out[i] = masses[i] && force[i] / masses[i]
    }),
    stiffPatches: stiff.length,
    secondsPerForce: SECONDS_PER_SLOT * (grid.degree + 1) ** 2 * (plain.length + STIFF_COST * stiff.length),
    dynamics,
  }
}

function slotAreasOf({ degree, nodes, map }: PatchGrid): Float64Array {
  const { weights } = lobattoBasis(degree)
  const side = degree + 1
  return new Float64Array(nodes.length).map(
    (_, slot) => weights[slot % side] * weights[Math.floor(slot / side) % side] * jacobianAt(map, slot * MAP_STRIDE),
  )
}

/** Roughly the highest of each patch on its own, by the power method on all at once. A collapsed side has no mass. */
function patchFrequencies(grid: PatchGrid, operator: PatchOperator, slotAreas: Float64Array): number[] {
  const slots = (grid.degree + 1) ** 2
  const stiffness = new PatchStiffness(grid, operator, [...grid.patches.keys()], slotAreas.length, (slot) => slot)
  const u = roughVector(slotAreas.length)
  const growths = grid.patches.map(() => 0)
  for (let step = 0; step < POWER_STEPS; step++) {
    const force = stiffness.forceOf(u)
    growths.forEach((_, patch) => {
      let square = 0
      for (let slot = patch * slots; slot < (patch + 1) * slots; slot++) {
        u[slot] = slotAreas[slot] && force[slot] / slotAreas[slot]
        square += slotAreas[slot] * u[slot] * u[slot]
      }
      growths[patch] = Math.sqrt(square)
      for (let slot = patch * slots; slot < (patch + 1) * slots; slot++) u[slot] /= growths[patch]
    })
  }
  return grid.patches.map(({ vertices }, patch) => (vertices[0] === vertices[3] ? Infinity : Math.sqrt(growths[patch])))
}

/** The frequency above which patches count as stiff, for the least work in a unit of time. */
function cheapestLimit(frequencies: number[], patchAreas: number[], needed: number): number {
  const rising = [...frequencies.keys()].filter((patch) => frequencies[patch] < Infinity)
  rising.sort((a, b) => frequencies[a] - frequencies[b])
  let areaLeft = EXPLICIT_SHARE * rising.reduce((sum, patch) => sum + patchAreas[patch], 0)
  let best = 0
  let least = Infinity
  rising.forEach((patch, i) => {
    areaLeft -= patchAreas[patch]
    const cost = Math.max(needed, frequencies[patch]) * (i + 1 + STIFF_COST * (frequencies.length - i - 1))
    if (areaLeft <= 0 && cost <= least) [best, least] = [frequencies[patch], cost]
  })
  return best
}
