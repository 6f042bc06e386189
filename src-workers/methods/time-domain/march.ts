import { ResidentMatrix } from '@workers/linalg/resident-matrix'
import type { Radiation } from './radiation'
import { weightedProduct, type Dynamics, type WallWave, type WaveEquation } from './wave-equation'

/** Writes the incident wave at the wall's nodes, at a time. It must rise smoothly from nothing after time zero. */
export type Drive = (time: number, incident: WallWave) => void

export interface MarchSetting {
  equation: WaveEquation
  radiation: Radiation
  step: number
  /** The wavenumber, or a pulse's central one, at which the errors of the step are made least. */
  wavenumber: number
  drive: Drive
}

/** The field has grown as no wave does. */
export class Instability extends Error {}

/** Accelerations this many times a wave's own are those of the grid's noise. */
const ROUGHEST = 50
/** Even on resonance a wave grows no faster than the time; this is the allowance on top of that. */
const FOCUSING = 30

/**
 * One obstacle's scattered wave, from rest, in the obstacle's frame: its radius and the speed of sound are one.
 * `planMarch` makes one. Call `check` now and then, and before showing anything.
 */
export abstract class March {
  /** At the grid's nodes, at the present time. */
  readonly field: Float64Array
  steps = 0
  protected readonly velocity: Float64Array
  protected readonly forces: Float64Array
  private readonly incident: WallWave
  private readonly projection: ResidentMatrix
  /** B over the angle that each of the circle's nodes stands for. */
  private readonly lifts: Float64Array
  private drivePeak = 0

  constructor(
    protected readonly setting: MarchSetting,
    protected readonly dynamics: Dynamics,
  ) {
    const { areas, wall, circle } = setting.equation
    ;[this.field, this.velocity, this.forces] = [0, 1, 2].map(() => new Float64Array(areas.length))
    this.incident = { value: new Float64Array(wall.x.length), slope: new Float64Array(wall.x.length) }
    this.projection = new ResidentMatrix(circle.projection)
    const { columns, re } = circle.projection
    this.lifts = circle.weights.map((weight, i) => weight / (Math.sqrt(2 * Math.PI) * re[i * columns]))
  }

  get time(): number {
    return this.steps * this.setting.step
  }

  abstract advance(): void

  /** Of the wave within the circle, once the source is off. With patches the scheme conserves it but for the boundary. */
  abstract energy(): number

  /** The field's real modes on the circle (see circle-modes.ts), in a buffer that is reused. */
  modes(): Float64Array {
    const { nodes } = this.setting.equation.circle
    const { field, projection } = this
    for (let i = 0; i < nodes.length; i++) projection.left[i] = field[nodes[i]]
    return projection.multiplyTransposed()
  }

  /** Throws an Instability if the field is rougher or larger than its drive can explain. */
  check(): void {
    const { wavenumber, equation } = this.setting
    const area = equation.areas.reduce((sum, part) => sum + part, 0)
    const sizeOf = (values: Float64Array): number => Math.sqrt(weightedProduct(equation.areas, values, values) / area)
    const size = sizeOf(this.field)
    const rate = sizeOf(this.velocity)
    const isRough = rate > Math.sqrt(ROUGHEST) * wavenumber * Math.max(size, this.drivePeak)
    if (isRough || !(size <= this.drivePeak * (FOCUSING + wavenumber * this.time)))
      throw new Instability(`the field grew without bound after ${this.steps} steps`)
  }

  /** Brings the wall to a time. */
  protected driveAt(time: number): void {
    const { incident } = this
    this.setting.drive(time, incident)
    for (let i = 0; i < incident.value.length; i++)
      this.drivePeak = Math.max(this.drivePeak, Math.abs(incident.value[i]))
    this.dynamics.impose(this.field, incident)
  }

  /** Fills `forces` with the accelerations, where −∂u/∂r = damping · v + spreading · u + the given modes. */
  protected accelerate(damping: number, memory: Float64Array): void {
    const { field, velocity, forces, projection, lifts } = this
    const { nodes, weights } = this.setting.equation.circle
    const { spreading } = this.setting.radiation
    this.dynamics.force(field, this.incident, forces)
    projection.right.set(memory)
    const remembered = projection.multiply()
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i]
      forces[node] -= weights[i] * (damping * velocity[node] + spreading * field[node]) + lifts[i] * remembered[i]
    }
    this.dynamics.accelerate(forces)
  }

  /** With the potential energy taken between the field and itself `lag` earlier. */
  protected energyWith(lag: number): number {
    const { field, velocity, forces, dynamics } = this
    const { nodes, weights } = this.setting.equation.circle
    dynamics.force(field, this.incident, forces)
    nodes.forEach((node, i) => (forces[node] -= weights[i] * this.setting.radiation.spreading * field[node]))
    const potential = -forces.reduce((sum, force, i) => sum + force * (field[i] - lag * velocity[i]), 0)
    return (dynamics.inertiaOf(velocity) + potential) / 2
  }
}
