import { OneWayNode, type OneWayCondition } from '@workers/boundary/one-way'
import { transformLength } from '@workers/linalg/fourier'
import { TABEI_LAYER } from '@workers/methods/k-space/grid'
import { uniformMedium } from '@workers/methods/k-space/medium'
import { KSpaceStepper } from '@workers/methods/k-space/stepper'
import { StandingWave } from './standing-wave'

export interface Measured {
  reflection: number
  cells: number
}

/** Points to a wavelength: of the differences, whose own reflection is then about 1e-4, and at least of the k-space grid. */
export const DIFFERENCE_POINTS = 100
export const K_SPACE_POINTS = 8
/** Blaschak and Kriegsmann's step, over the cell. */
const COURANT = 0.5
/** The tube is too short to resonate at the tone. */
const TUBE_NODES = 16

/**
 * Marches a plane wave onto a one-way boundary by differences of second order. The wave is a sine along the boundary, so
 * one line of nodes stands for them all.
 */
export function measureOneWay(condition: OneWayCondition, angle: number): Measured {
  const phase = (2 * Math.PI) / DIFFERENCE_POINTS
  const across = phase * Math.cos(angle)
  const bend = -4 * Math.sin((phase * Math.sin(angle)) / 2) ** 2
  // The frequency at which the differences carry this wave.
  const phaseStep = 2 * Math.asin(COURANT * Math.sqrt(Math.sin(across / 2) ** 2 - bend / 4))
  const wave = new StandingWave(phaseStep, angle, TUBE_NODES - 1)
  const boundary = new OneWayNode(condition, 0, 1)
  const levels = {
    last: new Float64Array(TUBE_NODES),
    now: new Float64Array(TUBE_NODES),
    next: new Float64Array(TUBE_NODES),
  }
  for (let step = 0; step < wave.steps; step++) {
    const { last, now, next } = levels
    for (let i = 1; i < TUBE_NODES - 1; i++)
      next[i] = 2 * now[i] - last[i] + COURANT ** 2 * (now[i - 1] + now[i + 1] + (bend - 2) * now[i])
    next[TUBE_NODES - 1] = wave.toneAt(step)
    boundary.advance(levels, bend * now[0], bend * now[1])
    wave.listen(step, next, 0)
    levels.last = now
    levels.now = next
    levels.next = last
  }
  return { reflection: wave.reflection(across), cells: TUBE_NODES }
}

const COLUMNS = 72
/** The source is a Gaussian of this many cells, which the grid holds to round-off. It stands beyond the nodes that listen. */
const SOURCE = { column: 50, width: 1.7 }
const LISTENING = { first: 14, nodes: 22 }
const LAYER_COURANT = 0.4

/**
 * The same for the matched layer, in the k-space method itself. The grid is periodic, so what comes back is what the layer
 * reflects and what crosses it from the other side. It is one wavelength long along the layer.
 */
export function measureLayer(angle: number): Measured {
  const sine = Math.sin(angle)
  const rows = transformLength(sine > 0 ? K_SPACE_POINTS / sine : 1)
  const along = sine > 0 ? (2 * Math.PI) / rows : 0
  const wavenumber = sine > 0 ? along / sine : (2 * Math.PI) / K_SPACE_POINTS
  const grid = { columns: COLUMNS, rows, spacing: 1, left: 0, bottom: 0 }
  const stepper = new KSpaceStepper(grid, uniformMedium(grid), LAYER_COURANT, { x: TABEI_LAYER, y: 0 })
  const wave = new StandingWave(wavenumber * LAYER_COURANT, angle, LISTENING.nodes)
  const source = new Float64Array(COLUMNS * rows).map(
    (_, i) =>
      Math.exp(-((((i % COLUMNS) - SOURCE.column) / SOURCE.width) ** 2) / 2) *
      Math.cos(along * Math.floor(i / COLUMNS)),
  )
  for (let step = 0; step < wave.steps; step++) {
    const tone = wave.toneAt(step)
    stepper.takeGradient()
    stepper.advanceVelocity()
    for (let i = 0; i < source.length; i++) stepper.partX[i] += tone * source[i]
    stepper.advancePressure()
    wave.listen(step, stepper.pressure, LISTENING.first)
  }
  return { reflection: wave.reflection(wavenumber * Math.cos(angle)), cells: COLUMNS * rows }
}
