import type { Scene } from '@shared/document/schema'
import { diagonalOf } from '@shared/geometry/bounds'
import { takes } from '@shared/model/capabilities'
import { setsGridOptions } from '@shared/model/problem'
import { isPlain } from '@shared/model/surfaces'
import { factoringSeconds } from '@workers/discretisation/cost'
import { planKSpace, secondsOf, type KSpacePlan } from './k-space/plan'
import type { PosedPulse } from './problem'
import { silenceOf } from './ringing'

/** Whether the k-space method would answer the same question as the others, and the scene leaves the choice open. */
export function suitsKSpace({ solver }: Scene, { model }: PosedPulse): boolean {
  const isOpen = (solver?.method ?? 'auto') === 'auto' && !setsGridOptions(model)
  // Relaxation makes an absorbing medium disperse, which the harmonic model does not.
  const isLossless = model.bodies.every(({ parts }) =>
    parts.every(({ matter }) => matter.type !== 'fluid' || matter.compressibility.im === 0),
  )
  return isOpen && isLossless && model.attenuation === 0 && takes('k-space-pulse', model)
}

/** A jump in density leaves an error of about this times |ln ρ| kΔ, as measured on circles. */
const JUMP_ERROR = 0.15

/** A plan whose passes together take less time than synthesis would, if one of them should meet the tolerance. */
export function quickerKSpace(posed: PosedPulse): KSpacePlan | null {
  const plan = planKSpace(posed)
  const allowed = synthesisSeconds(posed, plan)
  let spent = 0
  const resolutions = plan.resolutions.filter((resolution) => (spent += secondsOf(plan, resolution)) < allowed)
  const jump = plan.materials.ofBodies.reduce((most, { density }) => Math.max(most, Math.abs(Math.log(density))), 0)
  const finest = resolutions.slice(1).at(-1)
  const isEnough = finest && JUMP_ERROR * jump * posed.model.wavenumber * finest.grid.spacing < posed.tolerance
  return isEnough ? { ...plan, resolutions } : null
}

/** Of a solve's two passes together: nodes to a square wavelength, and to each body whatever its size. */
const NODES = { perWavelength: 110, perBody: 1500 }
/** A shared grid has a matched layer, whose factors are complex. Measured on graded circles up to four wavelengths across. */
const SHARED_GRID = 14
/** To sum one mode of a circle's series, or one pixel of a map. */
const SECONDS_PER_TERM = 1e-6

/** Rough, from the sizes alone: the first rule's frequencies, and half as many again to follow the ringing. */
function synthesisSeconds(posed: PosedPulse, { materials }: KSpacePlan): number {
  const { model, band, tolerance, timeline, frames } = posed
  const { low, high } = band.edges(tolerance / 20)
  const solves =
    (1.5 * (high - low) * (Math.max(timeline.duration, timeline.passed) - timeline.contact + silenceOf(posed))) /
    (2 * Math.PI)
  const wavenumber = Math.sqrt((low * low + low * high + high * high) / 3)
  const ofMap = frames ? SECONDS_PER_TERM * frames.window.columns * frames.window.rows : 0
  const sizes = materials.fillings.map(({ outline }) => wavenumber * outline.size)
  const modes = sizes.reduce((sum, size) => sum + size + 10, 0)
  if (takes('multipole', model)) return solves * (ofMap + SECONDS_PER_TERM * (50 * modes + 0.2 * modes ** 2))
  const gridSeconds = (size: number, bodies: number): number =>
    factoringSeconds(NODES.perWavelength * (size / (2 * Math.PI) + 1) ** 2 + NODES.perBody * bodies, 0)
  const ofGrids =
    model.bodies.every(isPlain) && !model.surroundings.ground
      ? sizes.reduce((sum, size) => sum + gridSeconds(size, 1), SECONDS_PER_TERM * modes ** 2)
      : SHARED_GRID * gridSeconds((wavenumber * diagonalOf(timeline.bounds)) / Math.SQRT2, sizes.length)
  return solves * (ofMap + ofGrids)
}
