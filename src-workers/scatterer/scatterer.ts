import { vec } from '@shared/geometry/vec'
import type { AbsorbingBoundary } from '@workers/boundary/absorbing-boundary'
import { multiplyVector } from '@workers/linalg/dense'
import { asComplex, type ComplexMatrix, type Matrix } from '@workers/linalg/matrix'
import { accumulate, complexVector, section, type ComplexVector } from '@workers/math/complex'
import { regularModeTraces, standingTraces, type ModeTraces, type OrientedPoints } from '@workers/waves/regular'
import { testLoad } from '@workers/waves/test-load'
import { guidedWavenumber, type WallCondition } from '@workers/waves/wall-condition'
import type { Equations } from './equations'
import type { GridReader } from './grid-reader'
import { dataPerNode, wallData } from './wall-data'

/** An obstacle's own scattered wave, in its own frame. */
export interface Response {
  /** At the grid's nodes. */
  field: ComplexVector
  /** Its Fourier coefficients on the circle. */
  modes: ComplexVector
  /** The boundary's unknowns. */
  fluxes: ComplexVector
}

/** Where incoming waves are sampled. Normals point into the fluid. */
export interface WallNodes extends OrientedPoints {
  /** Where each stands in a response's field. */
  nodes: Int32Array
  /** For integrals along the wall. */
  weights: Float64Array
}

/**
 * One obstacle, factored, in units of its radius. It serves every position and rotation, and every incoming wave.
 * Coupling and fields know no more of a scheme than this.
 */
export abstract class Scatterer {
  readonly wavenumber: number
  readonly wall: WallCondition
  readonly boundary: AbsorbingBoundary
  /** The highest mode on its circle. */
  readonly highestMode: number
  abstract readonly radius: number
  abstract readonly wallNodes: WallNodes
  abstract readonly reader: GridReader
  /** The same object for all the passes over one obstacle that are alike enough to share a preconditioner. */
  abstract readonly preconditionerKey: object
  abstract readonly unknowns: number
  abstract readonly bytes: number
  private modal?: { highestMode: number; data: ComplexMatrix }
  private transition?: ComplexMatrix
  private knownTrial?: [ComplexVector, Response]
  private knownResidual?: number
  private knownRinging?: number

  constructor({ wavenumber, wall, boundary }: Equations) {
    this.wavenumber = wavenumber
    this.wall = wall
    this.boundary = boundary
    this.highestMode = boundary.symbols.length - 1
  }

  /** The wave that answers the wall data (see `wallData`). */
  abstract respond(data: ComplexVector): Response

  /** Only the modes on the circle, a column for each column of wall data. This is much cheaper than `respond`. */
  abstract radiate(data: Matrix): ComplexMatrix

  /** ∫ Im(κ²)|u|²/ρ over the inside of a penetrable body. */
  abstract bulkLoss(field: ComplexVector): number

  /** How far a response misses the discrete equations, applied afresh, relative to their right-hand side. */
  protected abstract missOf(data: ComplexVector, response: Response): number

  /** Each regular mode up to `highestMode` on the wall, a column each. */
  modeTraces(highestMode: number): ModeTraces {
    const { wavenumber, radius, wallNodes } = this
    return regularModeTraces(wavenumber, { centre: vec(0, 0), radius, highestMode }, wallNodes)
  }

  /** The wall data of those modes. */
  modeData(highestMode: number): ComplexMatrix {
    if (this.modal?.highestMode !== highestMode) {
      const { value, normalDerivative } = this.modeTraces(highestMode)
      this.modal = {
        highestMode,
        data: { ...value, rows: dataPerNode(this.wall) * value.rows, ...wallData(this.wall, value, normalDerivative) },
      }
    }
    return this.modal.data
  }

  /** The T-matrix: the modes on the circle that answer each regular mode, up to `highestMode` at least. */
  transitionMatrix(highestMode: number): ComplexMatrix {
    if (this.transition && this.transition.columns >= 2 * highestMode + 1) return this.transition
    const { wall, wavenumber, radius, wallNodes } = this
    const { value, normalDerivative, toModes } = standingTraces(
      wavenumber,
      { centre: vec(0, 0), radius, highestMode },
      wallNodes,
    )
    const { re, im } = wallData(wall, asComplex(value), asComplex(normalDerivative))
    const isReal = wall.kind !== 'robin' || wall.beta.im === 0
    const data = { rows: re.length / value.columns, columns: value.columns, re, im: isReal ? null : im }
    return (this.transition = toModes(this.radiate(data)))
  }

  /** The modes on the circle that answer a regular wave. */
  applyTMatrix(regular: ComplexVector): ComplexVector {
    const matrix = this.transitionMatrix((regular.re.length - 1) / 2)
    const padded = complexVector(matrix.columns)
    const modes = complexVector(matrix.rows)
    accumulate(section(padded, (matrix.columns - regular.re.length) / 2, regular.re.length), regular)
    multiplyVector(matrix, padded, modes)
    return modes
  }

  /** How well the factors solve the equations. */
  get residual(): number {
    return (this.knownResidual ??= this.missOf(...this.trial()))
  }

  /** See ScatteredField. */
  get ringing(): number {
    if (this.knownRinging === undefined) {
      const { re, im } = this.testResponse.field
      let square = 0
      for (let i = 0; i < re.length; i++) square = Math.max(square, re[i] * re[i] + im[i] * im[i])
      this.knownRinging = Math.sqrt(square)
    }
    return this.knownRinging
  }

  /** The wave that answers the test load. */
  get testResponse(): Response {
    return this.trial()[1]
  }

  private trial(): [ComplexVector, Response] {
    if (!this.knownTrial) {
      const { wall, wavenumber } = this
      const { x, y } = this.wallNodes
      // A slope of this size raises a field of about 1, even inside a body far lighter than the fluid.
      const steepness = (1 + wavenumber) / (wall.kind === 'transmission' ? Math.min(1, wall.material.densityRatio) : 1)
      const slope = accumulate(complexVector(x.length), testLoad(y, x, guidedWavenumber(wall, wavenumber)), steepness)
      const data = wallData(wall, testLoad(x, y, wavenumber), slope)
      this.knownTrial = [data, this.respond(data)]
    }
    return this.knownTrial
  }
}
