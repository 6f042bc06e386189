import { complex, expi, minus, modulus, over, plus, scaled, type Complex } from '@workers/math/complex'

// A perfectly matched layer is a stack of cells of complex thickness L. If each is integrated by one Gauss point fewer
// than it has nodes, it has exactly the impedance of the fluid, however thick it is (Guddati and Lim 2006). Only the
// stack's far end then reflects: a wave of normal wavenumber z by Π [(z − zⱼ)/(z + zⱼ)]², with zⱼ = 2i/Lⱼ, for linear cells.

export interface LayerCell {
  thickness: Complex
  degree: number
}

/** What a layer must absorb. */
export interface LayerDemand {
  wavenumber: number
  /** For a layer that serves a range of wavenumbers, from this one up. */
  lowest?: number
  /** From the layer to the nearest body. */
  gap: number
  /** The box's diagonal. The longer it is, the nearer to grazing waves meet the layer. */
  length: number
  /** The reflection allowed. */
  accuracy: number
  /** The wavenumber of a wave that is bound to the ground, and so runs into the layer. */
  surfaceWave?: Complex
}

/** Samples for each factor of e in the normal wavenumber. */
const DENSITY = 12
const MOST_CELLS = 120
/** Zeros are kept this far from the axes, in radians, so that no part of the stack can resonate by itself. */
const OFF_AXIS = 0.2

/** The integral over angles can pass grazing incidence at this normal wavenumber, where its integrand grows by only e^½. */
const leastNormal = ({ wavenumber, lowest = wavenumber, length }: LayerDemand): number =>
  Math.min(lowest / 2, Math.sqrt(lowest / length))

/** The normal wavenumbers that reach the layer, each with the share of its amplitude that does. */
function arrivals(demand: LayerDemand): { size: number; angle: number; weight: number }[] {
  const { wavenumber, gap, accuracy, surfaceWave } = demand
  const least = leastNormal(demand)
  const sizesUpTo = (most: number): number[] => {
    const steps = Math.ceil(DENSITY * Math.max(0.1, Math.log(most / least)))
    return Array.from({ length: steps + 1 }, (_, i) => least * (most / least) ** (i / steps))
  }
  const travelling = sizesUpTo(wavenumber).map((size) => ({ size, angle: 0 }))
  const grazing = Array.from({ length: DENSITY }, (_, i) => ({ size: least, angle: (Math.PI * i) / (2 * DENSITY) }))
  const decaying = sizesUpTo(Math.max(least, -Math.log(accuracy) / gap)).map((size) => ({ size, angle: Math.PI / 2 }))
  const bound = surfaceWave ? [{ size: modulus(surfaceWave), angle: Math.atan2(surfaceWave.im, surfaceWave.re) }] : []
  return [...travelling, ...grazing, ...decaying, ...bound].map(({ size, angle }) => ({
    size,
    angle,
    weight: Math.exp(-gap * size * Math.sin(angle)),
  }))
}

/** Linear cells, thinnest first. Each puts a zero of the reflection where that is largest so far. */
export function straightLayer(demand: LayerDemand): LayerCell[] {
  const waves = arrivals(demand)
  const normals = waves.map(({ size, angle }) => scaled(expi(angle), size))
  const reflections = waves.map(({ weight }) => weight)
  const zeros: Complex[] = []
  for (
    let worst = Math.max(...reflections);
    zeros.length < MOST_CELLS && (worst > demand.accuracy || zeros.length < 2);
  ) {
    const { size, angle } = waves[reflections.indexOf(worst)]
    const zero = scaled(expi(Math.min(Math.PI / 2 - OFF_AXIS, Math.max(OFF_AXIS, angle))), size)
    zeros.push(zero)
    normals.forEach((z, i) => (reflections[i] *= (modulus(minus(z, zero)) / modulus(plus(z, zero))) ** 2))
    worst = Math.max(...reflections)
  }
  return zeros
    .sort((a, b) => modulus(b) - modulus(a))
    .map((zero) => ({ thickness: over(complex(0, 2), zero), degree: 1 }))
}

/** A cell of a radial layer is at most this many times as thick as its distance from the axis or the bodies. */
const RADIAL_GROWTH = 1.8

/**
 * Outward from a cylinder the coefficients vary, and no cell is exact. The radius runs at 45° into the complex plane
 * through cells with a degree for each digit asked. Each pass asks for more, so the layer's error shows between passes.
 */
export function radialLayer(demand: LayerDemand, radius: number, gridDegree: number): LayerCell[] {
  const degree = Math.min(gridDegree, 1 + Math.ceil(-Math.log10(demand.accuracy)))
  const depth = -Math.log(demand.accuracy) / (Math.SQRT2 * leastNormal(demand))
  const nearest = Math.min(radius, demand.gap, degree / (2 * demand.wavenumber))
  const cells: LayerCell[] = []
  for (let reached = 0; reached < depth;) {
    const thickness = RADIAL_GROWTH * (nearest + reached)
    cells.push({ thickness: scaled(expi(Math.PI / 4), thickness), degree })
    reached += thickness
  }
  return cells
}
