import { arcAngles, UPWARD } from '@shared/analyses/bands/diffuser'
import { goalSector, quantityName } from '@shared/analyses/optimise/goal'
import type { Goal } from '@shared/analyses/optimise/schema'
import type { Pair, Scene } from '@shared/document/schema'
import { boundsOf, cornersOf, diagonalOf } from '@shared/geometry/bounds'
import { fromPair, radians, vec } from '@shared/geometry/vec'
import { inputError } from '@shared/input-error'
import { measuresOf } from '@shared/results/measures'
import type { Order } from '@shared/results/quantities'
import { sumOf } from '@shared/sum'
import { farFieldAt } from '@workers/fields/far-field'
import { probeReader } from '@workers/fields/probes'
import { complex, type Complex } from '@workers/math/complex'
import { gaussLegendre } from '@workers/math/quadrature'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { transferOf } from '@workers/solve/quantities'
import type { ScatteredField } from '@workers/waves/scattered-field'

/** A goal's power, or share of power, at one frequency and direction. Only insertion loss has a `reference` other than 1. */
export interface Power {
  value: number
  reference: number
}

/** The power, which changes by 2 Re Σ weight × δ(what is read) and by `perAbsorption` × δ(absorption cross section). */
export interface Reading extends Power {
  farField?: { angle: number; weight: Complex }[]
  probes?: { position: Pair; weight: Complex }[]
  /** The side of a guide whose shares of the power are summed. */
  side?: Order['side']
  perAbsorption?: number
}

/** A function of |F|² at some angles, with its derivatives. */
type OfEnergies = (energies: number[]) => { value: number; slopes: number[] }

export const totalOf = (powers: Power[]): Power => ({
  value: sumOf(powers.map(({ value }) => value)),
  reference: sumOf(powers.map(({ reference }) => reference)),
})

/** Decibels of the score for each unit of the natural logarithm of the power. */
export const decibelsOf = ({ quantity }: Goal): number => (quantity === 'insertionLoss' ? -10 : 10) / Math.LN10

export function scoreOf(goal: Goal, powers: Power[]): number {
  const { value, reference } = totalOf(powers)
  return decibelsOf(goal) * Math.log(value / reference)
}

/** Throws an InputError if there is nothing to take the logarithm of. */
export function checkedScore(goal: Goal, powers: Power[]): number {
  const score = scoreOf(goal, powers)
  if (Number.isFinite(score)) return score
  const cause = goal.quantity === 'absorption' ? '; give an obstacle a surface or a material with loss' : ''
  throw inputError(`this scene has no ${quantityName(goal.quantity)} to measure${cause}`, ['optimise', 'quantity'])
}

export function readGoal(goal: Goal, scene: Scene, problem: PreparedProblem, field: ScatteredField): Reading {
  const { factor } = measuresOf(scene)
  const weighted =
    (slopes: number[]): OfEnergies =>
    (energies) => ({ value: sumOf(energies.map((energy, i) => slopes[i] * energy)), slopes })

  switch (goal.quantity) {
    case 'backscatter':
      return readFarField(field, [((problem.excitation.direction ?? 0) % 360) + 180], weighted([factor]))
    case 'sector': {
      const [from, to] = goalSector(goal, scene)
      const { nodes, weights } = gaussLegendre(anglesFor(problem, radians(to - from)))
      const angles = Array.from(nodes, (t) => from + t * (to - from))
      return readFarField(field, angles, weighted(Array.from(weights, (weight) => factor * weight)))
    }
    case 'diffusion':
      return readFarField(field, arcAngles(goal.facing ?? UPWARD), diffusion)
    case 'pattern': {
      const { target = [] } = goal
      const top = Math.max(...target.map(([, level]) => level))
      const angles = target.map(([angle]) => angle)
      return readFarField(field, angles, misfitTo(target.map(([, level]) => 10 ** ((level - top) / 20))))
    }
    case 'probes':
    case 'insertionLoss':
      return readProbes(goal, problem, field)
    case 'absorption': {
      const perAbsorption = field.orders ? transferOf(problem, [], 1).absorptance : 1
      return { value: perAbsorption * field.absorption(), reference: 1, perAbsorption }
    }
    case 'transmission':
    case 'reflection': {
      const side = goal.quantity === 'transmission' ? 'transmitted' : 'reflected'
      const orders = (field.orders?.() ?? []).filter((order) => order.side === side)
      return { value: sumOf(orders.map(({ share }) => share)), reference: 1, side }
    }
  }
}

/** Enough for Gauss's rule to integrate |F|², whose harmonics reach k times the extent of the bodies and their images. */
function anglesFor({ bodies, wavenumber, surroundings }: PreparedProblem, width: number): number {
  const corners = bodies.flatMap(({ bounds }) => cornersOf(bounds))
  const images = surroundings.ground ? corners.map(({ x, y }) => vec(-x, -y)) : []
  return Math.ceil(0.3 * width * (wavenumber * diagonalOf(boundsOf([...corners, ...images])) + 4)) + 8
}

function readFarField(field: ScatteredField, angles: number[], measure: OfEnergies): Reading {
  const { re, im } = farFieldAt(field, angles)
  const { value, slopes } = measure(re.map((_, i) => re[i] ** 2 + im[i] ** 2))
  const farField = angles.map((angle, i) => ({ angle, weight: complex(slopes[i] * re[i], -slopes[i] * im[i]) }))
  return { value, reference: 1, farField }
}

/** d = ((ΣE)² − ΣE²)/((n − 1)ΣE²). */
const diffusion: OfEnergies = (energies) => {
  const others = energies.length - 1
  const ratio = sumOf(energies) / sumOf(energies.map((energy) => energy ** 2))
  const slopes = energies.map((energy) => (2 * ratio * (1 - ratio * energy)) / others)
  return { value: (sumOf(energies) * ratio - 1) / others, slopes }
}

/** The share of Σ|F|² that the best multiple of the target's amplitudes a leaves: 1 − (Σa|F|)²/(Σa² Σ|F|²). */
function misfitTo(amplitudes: number[]): OfEnergies {
  const squares = sumOf(amplitudes.map((amplitude) => amplitude ** 2))
  return (energies) => {
    const total = sumOf(energies)
    const overlap = sumOf(energies.map((energy, i) => amplitudes[i] * Math.sqrt(energy)))
    const fit = overlap ** 2 / (squares * total)
    const slopes = energies.map(
      (energy, i) => energy && fit * (1 / total - amplitudes[i] / (overlap * Math.sqrt(energy))),
    )
    return { value: 1 - fit, slopes }
  }
}

function readProbes({ quantity }: Goal, problem: PreparedProblem, field: ScatteredField): Reading {
  const count = problem.probes.length
  const readings = probeReader(problem.probes, problem.bodies, problem.incident)(field)
  const powers = readings.map(({ position, total, scattered }, i) => {
    if (!total || !scattered) {
      const place = scattered ? 'on a point source' : 'inside an obstacle or a wall'
      throw inputError(`this receiver lies ${place}, so it has no level to design for`, ['probes', i])
    }
    const { x, y } = fromPair(total)
    const without = quantity === 'insertionLoss' ? (x - scattered[0]) ** 2 + (y - scattered[1]) ** 2 : 1
    return {
      value: (x * x + y * y) / count,
      reference: without / count,
      position,
      weight: complex(x / count, -y / count),
    }
  })
  return { ...totalOf(powers), probes: powers }
}
