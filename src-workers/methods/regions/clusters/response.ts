import { diagonalOf } from '@shared/geometry/bounds'
import { multiplyVector } from '@workers/linalg/dense'
import { complexMatrix, type ComplexMatrix } from '@workers/linalg/matrix'
import { complexVector, type Complex, type ComplexVector } from '@workers/math/complex'
import { Drive } from '@workers/methods/regions/drive'
import { RegionOperator } from '@workers/methods/regions/operator/operator'
import { BoxContour } from '@workers/methods/regions/solution/contour'
import { orderSolution } from '@workers/methods/regions/solution/order-solution'
import { respond, testLoads, type FactoredRegions, type SolvedSystem } from '@workers/methods/regions/solve-system'
import type { RegionSystem } from '@workers/methods/regions/system'
import { modeCount, type ModalCircle } from '@workers/waves/modal-circle'
import { modeDecay } from '@workers/waves/mode-decay'
import type { Sampler } from '@workers/waves/outgoing'
import { regularModeTraces, regularSampler, type ModeTraces } from '@workers/waves/regular'
import type { BoxSizes } from '@workers/methods/regions/plan/sizes'
import { circleOf, SERIES_REACH } from './grouping'

/** How one factored cluster answers the waves that fall on it, about its own origin. */
export class ClusterResponse {
  readonly operator: RegionOperator
  readonly circle: ModalCircle
  private readonly coefficients: Complex[]
  private contour?: BoxContour
  private traces?: ModeTraces
  private transition?: ComplexMatrix
  private knownTest?: ComplexVector

  constructor(
    system: RegionSystem,
    readonly factored: FactoredRegions,
    sizes: BoxSizes,
    accuracy: number,
  ) {
    this.operator = new RegionOperator(system)
    this.coefficients = this.operator.coefficientsAt()
    const circle = circleOf(sizes)
    const bodyRadius = (sizes.tight.frame.length * diagonalOf(sizes.tight.bounds)) / 2
    // A small hard body scatters only (ka)² of the wave.
    const negligible = accuracy * Math.min(1, sizes.wavenumber ** 2)
    const decay = modeDecay(system.physics.wavenumber, bodyRadius, SERIES_REACH * circle.radius, negligible)
    this.circle = { ...circle, highestMode: decay.length - 1 }
  }

  /** The outgoing modes that answer a wave, with what its own walls radiate. */
  answer(arriving: Sampler): ComplexVector {
    return this.modesOf(this.driveBy(arriving).loads(this.coefficients))
  }

  /** The outgoing modes that answer regular ones. `uses` is how often that is expected to be asked. */
  scatter(regular: ComplexVector, uses: number): ComplexVector {
    if (!this.transition && uses < modeCount(this.circle)) return this.scatterDirectly(regular)
    const modes = complexVector(regular.re.length)
    multiplyVector((this.transition ??= this.transitionMatrix()), regular, modes)
    return modes
  }

  /** The outgoing modes that answer the test load. */
  get testModes(): ComplexVector {
    return (this.knownTest ??= this.modesOf(testLoads(this.operator, this.operator.emptyValues())))
  }

  regularWave(regular: ComplexVector): Sampler {
    return regularSampler(this.operator.system.physics.wavenumber, this.circle, regular)
  }

  solve(arriving: Sampler): SolvedSystem {
    const { operator, factored } = this
    const drive = this.driveBy(arriving)
    const values = respond(operator, factored.factorisation, drive.loads(this.coefficients))
    const solution = orderSolution(operator, operator.system.physics, drive, values)
    return { solution, ringing: factored.ringing, residual: factored.residual, unknowns: operator.numbering.unknowns }
  }

  private driveBy(arriving: Sampler): Drive {
    return new Drive(this.operator, this.operator.system.physics, arriving)
  }

  private scatterDirectly(regular: ComplexVector): ComplexVector {
    return this.modesOf(this.driveBy(this.regularWave(regular)).waveLoads(this.coefficients))
  }

  private transitionMatrix(): ComplexMatrix {
    const count = modeCount(this.circle)
    const matrix = complexMatrix(count, count)
    for (let column = 0; column < count; column++) {
      const mode = complexVector(count)
      mode.re[column] = 1
      const { re, im } = this.scatterDirectly(mode)
      re.forEach((part, row) => (matrix.re[row * count + column] = part))
      im.forEach((part, row) => (matrix.im[row * count + column] = part))
    }
    return matrix
  }

  /** By Green's formula and Graf's theorem, mode m is (i/4) ∮ (u ∂ψ/∂n − ψ ∂u/∂n) over the box, with ψ the regular mode −m. */
  private modesOf(loads: ComplexVector): ComplexVector {
    const { operator, circle } = this
    const contour = (this.contour ??= new BoxContour(operator)).of(
      this.coefficients,
      respond(operator, this.factored.factorisation, loads),
      null,
    )
    const { value: psi, normalDerivative: slope } = (this.traces ??= regularModeTraces(
      operator.system.physics.wavenumber,
      circle,
      contour,
    ))
    const { value, flux, weights } = contour
    const count = modeCount(circle)
    const modes = complexVector(count)
    weights.forEach((weight, i) => {
      for (let m = 0, at = (i + 1) * count - 1; m < count; m++, at--) {
        const re =
          weight * (value.re[i] * slope.re[at] - value.im[i] * slope.im[at]) -
          (flux.re[i] * psi.re[at] - flux.im[i] * psi.im[at])
        const im =
          weight * (value.re[i] * slope.im[at] + value.im[i] * slope.re[at]) -
          (flux.re[i] * psi.im[at] + flux.im[i] * psi.re[at])
        modes.re[m] -= im / 4
        modes.im[m] += re / 4
      }
    })
    return modes
  }
}
