import type { Layer } from '@shared/model/layers'
import { indexOf } from '@shared/model/surfaces'
import {
  accumulate,
  complex,
  complexVector,
  entry,
  inverse,
  minus,
  modulus,
  over,
  plus,
  scaled,
  times,
  type Complex,
  type ComplexVector,
} from '@workers/math/complex'
import { gaussLegendre } from '@workers/math/quadrature'
import { RadialWaves, type Dimension } from './radial-waves'

// In mode n, with Y the angular function, m = n + dimension − 2 and L = nm, a compressional potential f(r)Y and a
// shear potential g(r)Y give the displacement (W Y, T ∂Y/∂θ)/r, where W = rf′ + Lg and T = f + rg′ + (dimension − 2)g,
// and on a circle the traction (S Y, Q ∂Y/∂θ)/r², where S = 2μ(LT − (dimension − 1)W) − ρr²f and Q = 2μ(W − T) − ρr²g.
// Radii are times the surrounding fluid's wavenumber. A fluid has no g and no μ, and its pressure is −S/r².

/** W, T, S and Q. */
export interface State {
  radial: Complex
  tangential: Complex
  normalStress: Complex
  shearStress: Complex
}

export type Kind = 'regular' | 'outgoing'
export type Side = 'atInner' | 'atOuter'

const ZERO = complex(0)
/** Gauss points for each unit of ln r. They integrate r² and r² ln r to round-off. */
const POINTS_PER_UNIT = 10

/** The waves that one layer can hold: of each kind a compressional one, and in a solid a second with shear. */
export class LayerWaves {
  readonly compressional: RadialWaves
  /** The pressure for a unit f. In a solid it is minus the mean normal stress. */
  readonly pressureFactor: Complex
  private readonly shear?: RadialWaves
  private readonly density: Complex
  private readonly shearModulus: Complex = ZERO
  /** For a layer far smaller than its waves: ln(f/g) on the side where the two are not both 1. */
  private readonly logRatios?: Record<Kind, ComplexVector>

  constructor(
    private readonly dimension: Dimension,
    matter: Layer['matter'],
    innerRadius: number,
    outerRadius: number,
    highest: number,
  ) {
    const wavesOf = (index: Complex): RadialWaves =>
      new RadialWaves(dimension, index, innerRadius, outerRadius, highest)
    if (matter.type === 'fluid') {
      this.density = this.pressureFactor = matter.density
      this.compressional = wavesOf(indexOf(matter))
      return
    }
    const { longitudinalModulus, shearModulus } = matter
    const density = complex(matter.density)
    const bulkModulus = minus(longitudinalModulus, scaled(shearModulus, 4 / 3))
    this.density = density
    this.shearModulus = shearModulus
    this.pressureFactor = times(density, over(bulkModulus, longitudinalModulus))
    this.compressional = wavesOf(indexOf({ density, compressibility: inverse(longitudinalModulus) }))
    this.shear = wavesOf(indexOf({ density, compressibility: inverse(shearModulus) }))
    if (innerRadius > 0 && this.isMixed('regular')) this.logRatios = logRatiosOf(this.compressional, this.shear)
  }

  hasShear(n: number): boolean {
    return n > 0 && this.shear !== undefined
  }

  /**
   * Far below a wavelength the two potentials give all but the same displacement. The second wave is then their
   * difference, in which the common part is cancelled by hand.
   */
  isMixed(kind: Kind): boolean {
    const { shear } = this
    return !!shear && modulus(shear.index) * (kind === 'regular' ? shear.outerRadius : shear.innerRadius) < 1
  }

  states(kind: Kind, side: Side, n: number): State[] {
    const f = entry(this.compressional[side][kind], n)
    const first = this.stateOf(kind, side, n, f, ZERO, f)
    if (!this.shear || n === 0) return [first]
    const g = entry(this.shear[side][kind], n)
    if (!this.isMixed(kind)) return [first, this.stateOf(kind, side, n, ZERO, g, scaled(g, -1))]
    const isUnit = (kind === 'regular') === (side === 'atOuter')
    const gap = isUnit ? ZERO : this.logRatios ? times(g, expm1(entry(this.logRatios[kind], n))) : minus(f, g)
    return [first, this.stateOf(kind, side, n, f, g, gap)]
  }

  /** For the potentials f and −g/m if regular, or f and g/n if outgoing. `gap` is f − g. */
  private stateOf(kind: Kind, side: Side, n: number, f: Complex, g: Complex, gap: Complex): State {
    const { dimension, compressional, shear } = this
    const m = n + dimension - 2
    const isRegular = kind === 'regular'
    // The functions go as r^power where they are static, and their excesses give the rest.
    const power = isRegular ? n : -m
    const sign = isRegular ? -1 : 1
    const excessOf = (waves: RadialWaves): Complex => scaled(entry(waves[side][`${kind}Excess`], n), sign)
    const potential = n > 0 ? scaled(g, sign / (isRegular ? m : n)) : ZERO
    const radial = times(excessOf(compressional), f)
    const tangential = shear ? times(excessOf(shear), potential) : ZERO

    const radius = side === 'atInner' ? compressional.innerRadius : compressional.outerRadius
    const stress = (strain: Complex, moved: Complex): Complex =>
      minus(scaled(times(this.shearModulus, strain), 2), scaled(times(this.density, moved), radius ** 2))
    const stretch = minus(scaled(tangential, n * m), scaled(radial, dimension - 1))
    return {
      radial: plus(scaled(gap, power), radial),
      tangential: plus(gap, tangential),
      normalStress: stress(plus(scaled(gap, power * (power - 1)), stretch), f),
      shearStress: stress(plus(scaled(gap, power - 1), minus(radial, tangential)), potential),
    }
  }
}

/** Across the layer ln(f/g) changes by the integral over ln r of the difference of the two excesses. */
function logRatiosOf(compressional: RadialWaves, shear: RadialWaves): Record<Kind, ComplexVector> {
  const { innerRadius, outerRadius } = shear
  const values = shear.emptyValues()
  const ratios = { regular: complexVector(values.regular.re.length), outgoing: complexVector(values.regular.re.length) }
  const span = Math.log1p((outerRadius - innerRadius) / innerRadius)
  const steps = Math.ceil(span)
  const { nodes, weights } = gaussLegendre(POINTS_PER_UNIT)
  for (let step = 0; step < steps; step++) {
    nodes.forEach((node, i) => {
      for (const waves of [compressional, shear]) {
        const weight = ((waves === shear ? -1 : 1) * weights[i] * span) / steps
        waves.at(innerRadius * Math.exp((span * (step + node)) / steps), values)
        accumulate(ratios.regular, values.regularExcess, weight)
        accumulate(ratios.outgoing, values.outgoingExcess, weight)
      }
    })
  }
  return ratios
}

function expm1({ re, im }: Complex): Complex {
  return complex(Math.expm1(re) * Math.cos(im) - 2 * Math.sin(im / 2) ** 2, Math.exp(re) * Math.sin(im))
}
