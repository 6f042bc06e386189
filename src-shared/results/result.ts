import type { Absorbed, Radiation, Transfer, WaveLoad } from './quantities'
import type { BoundaryChoice, CentralGridChoice, IntegratorChoice, Pair } from '@shared/document/schema'

export type Method = 'finite-difference' | 'boundary-integral' | 'multipole' | 'time-domain'

/** The far field F at angles in degrees: the scattered field tends to F exp(ikr)/sqrt(r). */
export interface FarField {
  angles: number[]
  re: number[]
  im: number[]
}

/** In metres, or square metres for a body of revolution. Extinction is the sum of the other two. */
export interface CrossSection {
  scattering: number
  absorption: number
  extinction: number
}

/** The field at a point as [re, im]; null inside an obstacle, and the total is null on a point source. */
export interface ProbeReading {
  position: Pair
  scattered: Pair | null
  total: Pair | null
  /** 20 log₁₀ of the field without the obstacles over `total`, in dB. Null unless both are finite and not zero. */
  insertionLoss: number | null
  /** Absolute, in the field's own units. */
  errorEstimate: number | null
}

export interface GridQuality {
  /** Least Jacobian relative to its cell's mean: 1 on a parallelogram, and not positive on a fold. */
  leastJacobian: number
  /** Greatest departure of the grid lines from a right angle, in degrees. */
  skew: number
  /** Along the longest edge of a patch, or of a cell in the central scheme. */
  pointsPerWavelength: number
}

/** The absorbing boundary that ran. */
export type BoundaryReport = Exclude<BoundaryChoice, { type: 'auto' }>

export function boundaryName(boundary: BoundaryReport): string {
  switch (boundary.type) {
    case 'karp':
    case 'karp-asymptotic':
      return `${boundary.type === 'karp' ? 'Karp' : "Karp's single expansion"}, ${boundary.terms} term${boundary.terms === 1 ? '' : 's'}`
    case 'wilcox':
      return `Wilcox, ${boundary.terms} term${boundary.terms === 1 ? '' : 's'}`
    case 'dtn':
      return 'Dirichlet-to-Neumann'
    case 'bayliss-turkel':
      return `Bayliss-Turkel ${boundary.order}`
    case 'li-cendes':
      return 'Li-Cendes'
    case 'feng':
      return `Feng ${boundary.order}`
    case 'sommerfeld':
      return 'Sommerfeld'
    case 'johnsen-lynch':
      return 'Johnsen-Lynch'
    case 'pml':
      return 'Perfectly matched layer'
  }
}

/** How one obstacle was discretised. Obstacles that share a grid have the same report. */
export interface GridReport extends GridQuality {
  layout: 'ring' | 'blocks'
  patches: number
  degree: number
  nodes: number
  /** With the central scheme, whose grid is one patch and whose `degree` is the order of its differences. */
  central?: { grid: CentralGridChoice; rays: number; rings: number }
  /** The artificial circle, in scene coordinates. */
  centre: Pair
  radius: number
  /** The corners of the box that closes the grid in place of a circle, which is then the one through them. */
  box?: Pair[]
  /** The obstacles on a box's grid. */
  obstacles?: number[]
  boundary: BoundaryReport
  /** Set where the scene fixes counts that leave too few points per wavelength. */
  underResolved?: true
}

/** How the last pass was marched to its steady state. */
export interface MarchingReport {
  integrator: IntegratorChoice
  stepsPerPeriod: number
  /** The fewest that are stable on its grid. */
  leastStepsPerPeriod: number
  /** The smooth start included. */
  periods: number
  /** Patches too small for the step, which were given inertia so that they do not limit it. */
  stiffPatches: number
}

export const STAGES = ['grid', 'assembly', 'factorisation', 'coupling', 'fields'] as const
export type Stage = (typeof STAGES)[number]

/** What `farfield solve --json` prints. Fields may be added, never renamed or removed. */
export interface SolveResult {
  method: Method
  /** Present for a body of revolution, whose scattered field tends to F exp(ikr)/r. */
  geometry?: 'axisymmetric'
  wavenumber: number
  /** Over a ground it holds only the directions in the fluid. In a duct or a grating it is empty, and not printed. */
  farField: FarField
  transfer?: Transfer
  /** With vibrating walls. */
  radiation?: Radiation
  /** What each part absorbs, for a scene that is solved on one grid of regions. They add up to the absorption. */
  absorbed?: Absorbed[]
  /** For water waves, one for each obstacle. */
  loads?: WaveLoad[]
  /** Relative L2 error of the complex far field, or absolute error of a transfer's amplitudes; null only when the scene fixed a grid's counts. */
  errorEstimate: number | null
  converged: boolean
  crossSection: CrossSection
  probes: ProbeReading[]
  unknowns: number
  seconds: number
  warnings: string[]
  tolerance: number
  /** The way that the wave travels where it meets the obstacles; absent where `incidenceDirection` gives none. */
  direction?: number
  /** F exactly against and along `direction`. */
  monostatic?: { backscatter: Pair; forward: Pair }
  /** One for each obstacle; empty for a method without grids. */
  grids: GridReport[]
  /** Iterations of the last coupled solve. */
  iterations: number
  /** With finite differences, the coupling's relative residual after each. */
  residualHistory?: number[]
  marching?: MarchingReport
  /** Seconds spent in each stage, over all refinements. Marching counts as factorisation. */
  timings: Record<Stage, number>
}

/** A result checked against an independent method. */
export interface Verification {
  /** 'exact' is the known field of enclosed sources. */
  method: Method | 'exact'
  farField: FarField
  /** The reference's own estimate. */
  errorEstimate: number
  /** Relative L2 difference of the two complex far fields. */
  difference: number
  /**
   * Whether the two estimates account for the difference. With no estimate of its own, the result is held to its
   * tolerance. Null if they do account for it, but the reference is too rough for that to confirm anything.
   */
  agrees: boolean | null
}

/** `verification` is there when it was asked for, and null if no second method could take the scene. */
export type VerifiedResult = SolveResult & { verification?: Verification | null }

/** As the command prints it and the library returns it. A duct or a grating has `transfer` and no `farField`. */
export type PrintedResult = Omit<VerifiedResult, 'farField'> & Partial<Pick<VerifiedResult, 'farField'>>

export const printedResult = (result: VerifiedResult): PrintedResult =>
  result.transfer ? { ...result, farField: undefined } : result

/** Scattering width 2π|F|², in dB re 1 m. */
export function scatteringWidthDb(re: number, im: number): number {
  return 10 * Math.log10(2 * Math.PI * (re * re + im * im))
}

/** Relative L2 difference between two far fields at the same angles. */
export function farFieldDifference(result: Omit<FarField, 'angles'>, reference: Omit<FarField, 'angles'>): number {
  let difference = 0
  let size = 0
  reference.re.forEach((re, i) => {
    difference += (result.re[i] - re) ** 2 + (result.im[i] - reference.im[i]) ** 2
    size += re ** 2 + reference.im[i] ** 2
  })
  return difference === 0 ? 0 : Math.sqrt(difference / size)
}
