import type { BoundaryChoice } from '@shared/document/schema'
import type { Body, Problem } from '@shared/model/problem'
import type { SolveResult } from '@shared/results/result'
import type { AbsorbingBoundary } from '@workers/boundary/absorbing-boundary'
import type { CouplingCache } from '@workers/coupling/coupling-cache'
import type { PlacedScatterer } from '@workers/coupling/placed-scatterer'
import type { ScattererWave } from '@workers/fields/grid-field'
import type { OutlinedBody } from '@workers/fields/outlined-body'
import type { FramedOutline } from '@workers/scatterer/frame'
import type { Enclosure } from './enclosure'
import type { IncidentWave } from '@workers/waves/incident'
import type { ScatteredField } from '@workers/waves/scattered-field'

/** A problem that has been checked, with its outlines built and its domain chosen. */
export interface PreparedProblem extends Problem {
  bodies: OutlinedBody[]
  domain: Domain
  /** The field without the bodies. */
  incident: IncidentWave
  /** What the user should know of the models in it, however it is solved. */
  warnings: string[]
  reuse?: Reuse
}

/** What a sweep knows of the solves to come. */
export interface Reuse {
  /** How many directions each layout will be lit from. */
  directions: number
  /** Grids are planned for this wavenumber, a little above the true one, so that a band of frequencies shares them. */
  gridWavenumber?: number
}

/** The complex numbers that refinement compares, by their L2 difference. */
export interface Observables {
  re: number[]
  im: number[]
  /** The difference is taken as it is, and not relative to their size. */
  isAbsolute?: boolean
}

/** What the edge of one body's grid must do, in the body's frame. */
export interface GridEdge {
  choice: BoundaryChoice
  wavenumber: number
  radius: number
  accuracy: number
  azimuth?: number
  /** For a scheme with evenly spaced rays: their number, and the order of its differences. */
  evenRays?: { count: number; order: number }
}

export interface CouplingContext {
  accuracy: number
  couplings: CouplingCache
  onProgress(fraction: number): void
}

export interface CoupledWaves {
  field: ScatteredField
  /** One for each body. */
  obstacles: ScattererWave[]
  residualHistory?: number[]
  couplingResidual?: number
  diverged?: boolean
}

/** All that depends on a problem's surroundings and symmetry. Methods and analyses ask this, and test neither. */
export interface Domain {
  /** Only the half of each section above the x axis is gridded. */
  isRevolved: boolean
  /** The cost of one system, against that of a plane body with the same section. */
  costPerSystem: number
  /** What a result says of the domain. */
  resultFields: Pick<SolveResult, 'geometry'>
  enclosure(problem: Problem): Enclosure
  /** Whether there is a far field at an angle, in degrees. */
  hasFarField(angle: number): boolean
  /** The direction, in degrees, along which a radiator's directivity is taken. */
  axis: number
  incidentWave(problem: Problem): IncidentWave
  /** The exact field of a problem's enclosed sources. */
  radiatedField(problem: Problem): ScatteredField
  framed(body: Body): FramedOutline
  /** The same for any two bodies whose framed outlines are the same. */
  outlineKey(body: Body): unknown
  /** Each body has a system for each of these azimuthal orders; a plane body has one system, and no order. */
  azimuths(problem: PreparedProblem, accuracy: number): (number | undefined)[]
  closeGrid(edge: GridEdge): AbsorbingBoundary
  /** Drives the factored systems, given body by body, and lets the bodies' waves fall on one another. */
  couple(problem: PreparedProblem, scatterers: PlacedScatterer[], context: CouplingContext): CoupledWaves
  observe(problem: PreparedProblem, field: ScatteredField): Observables
  /** What the grids make of the bodies that the user may not expect. */
  gridWarnings(problem: PreparedProblem): string[]
}
