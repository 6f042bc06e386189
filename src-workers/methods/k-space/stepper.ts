import type { Vec } from '@shared/geometry/vec'
import { transformWork, unitRoots } from '@workers/linalg/fourier'
import { resident, type Resident } from '@workers/linalg/kernels/resident'
import { cellCount, layerAbsorption, type UniformGrid } from './grid'
import type { GridMedium } from './medium'

const PLANES = ['re', 'im', 'pressure', 'u', 'v', 'partX', 'partY', 'gainX', 'gainY', 'stiffness'] as const

type Arrays = ReturnType<typeof arraysOf>

/**
 * The k-space method of Tabei, Mast and Waag (2002) for ρ ∂u/∂t = −∇p, ∂s/∂t = −∇·u and s = κ * p, on grids staggered in
 * space and time. Derivatives are spectral, times sinc(kΔt/2), which makes a step exact where the speed is one. Only
 * the condensation s is split for the matched layer, so each relaxation process needs one plane of memory. Two real
 * fields share each complex transform, and a step takes four.
 *
 * A step is `takeGradient`, `advanceVelocity`, `advancePressure`. Sources are added between them.
 */
export class KSpaceStepper {
  readonly pressure: Float64Array
  readonly velocityX: Float64Array
  readonly velocityY: Float64Array
  /** The condensation is their sum. */
  readonly partX: Float64Array
  readonly partY: Float64Array
  /** Valid between `takeGradient` and `advanceVelocity`. */
  readonly gradientX: Float64Array
  readonly gradientY: Float64Array
  private readonly stiffness: Float64Array
  private readonly memory: Float64Array
  private readonly uptake: Float64Array
  private readonly retention: Float64Array
  private readonly data: Resident<keyof Arrays>
  private readonly isViscous: boolean

  /** The matched layer takes `layer` cells at each end of each axis. Along one with none, the grid is periodic. */
  constructor(
    readonly grid: UniformGrid,
    medium: GridMedium,
    readonly step: number,
    layer: Vec,
  ) {
    this.data = resident(arraysOf(grid, medium, step, layer))
    const { view } = this.data
    this.pressure = view('pressure')
    this.velocityX = view('u')
    this.velocityY = view('v')
    this.partX = view('partX')
    this.partY = view('partY')
    this.gradientX = view('re')
    this.gradientY = view('im')
    this.stiffness = view('stiffness')
    this.memory = view('memory')
    this.uptake = view('uptake')
    this.retention = view('retention')
    this.isViscous = medium.viscosity !== undefined
    this.load(medium)
  }

  get bytes(): number {
    return this.data.kernels.memory.buffer.byteLength
  }

  takeGradient(): void {
    const { kernels, at } = this.data
    const { columns, rows } = this.grid
    this.gradientX.set(this.pressure)
    this.gradientY.fill(0)
    if (this.isViscous) kernels.addViscousStress(at.re, columns, rows, at.last, at.beforeLast, at.viscosity)
    this.differentiate(kernels.gradientSpectrum)
  }

  advanceVelocity(): void {
    const { kernels, at } = this.data
    const { columns, rows } = this.grid
    kernels.advanceVelocity(at.re, at.im, columns, rows, at.u, at.v, at.gainX, at.gainY, at.decayU, at.decayV)
  }

  advancePressure(): void {
    const { kernels, at } = this.data
    const { columns, rows } = this.grid
    const processes = this.retention.length
    this.differentiate(kernels.divergenceSpectrum)
    kernels.advanceCondensation(
      at.re,
      at.im,
      columns,
      rows,
      at.partX,
      at.partY,
      at.decayX,
      at.decayY,
      at.damping,
      this.step,
    )
    kernels.solveState(at.re, columns * rows, at.stiffness, at.pressure, processes, at.memory, at.uptake, at.retention)
  }

  /**
   * For a march of the scattered field, after `advancePressure`: lets the incident pressure at some nodes compress the
   * medium there, less what it would compress the background, which is the medium at the first node.
   */
  compress(nodes: Int32Array, incident: Float64Array): void {
    const { pressure, stiffness, memory, uptake } = this
    const background = 1 / stiffness[0]
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i]
      const change = (stiffness[node] * background - 1) * incident[i]
      pressure[node] += change
      for (let first = 0; first < memory.length; first += pressure.length)
        memory[first + node] += uptake[first + node] * (change + incident[i]) - uptake[first] * incident[i]
    }
  }

  private differentiate(multiply: (...values: number[]) => number): void {
    const { kernels, at } = this.data
    const { columns, rows } = this.grid
    kernels.transformPlane(at.re, at.im, columns, rows, at.rootsX, at.rootsY, at.work)
    multiply(at.re, at.im, columns, rows, at.slopeX, at.slopeY, at.correction)
    kernels.transformPlane(at.im, at.re, columns, rows, at.rootsX, at.rootsY, at.work)
  }

  /** Each process τ ∂S/∂t + S = κⱼp is stepped by the trapezoidal rule, which is stable for any τ. */
  private load({ compressibility, volumeX, volumeY, relaxations }: GridMedium): void {
    const { step, stiffness, uptake, retention } = this
    const gainX = this.data.view('gainX')
    const gainY = this.data.view('gainY')
    stiffness.set(compressibility)
    relaxations.forEach(({ time, strength }, j) => {
      const share = step / (2 * time + step)
      retention[j] = 1 - 2 * share
      for (let i = 0; i < strength.length; i++) {
        stiffness[i] += share * strength[i]
        uptake[j * strength.length + i] = (1 + retention[j]) * share * strength[i]
      }
    })
    for (let i = 0; i < stiffness.length; i++) {
      stiffness[i] = 1 / stiffness[i]
      gainX[i] = step * volumeX[i]
      gainY[i] = step * volumeY[i]
    }
  }
}

/** The doubles that a stepper holds for each cell. */
export const doublesPerCell = (processes: number, isViscous: boolean): number =>
  PLANES.length + 0.5 + 2 * processes + (isViscous ? 2 : 0)

const wavenumbersOf = (count: number, spacing: number): Float64Array =>
  new Float64Array(count).map((_, i) => (2 * Math.PI * (2 * i > count ? i - count : i)) / (count * spacing))

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
function arraysOf(grid: UniformGrid, { relaxations, damping, viscosity }: GridMedium, step: number, layer: Vec) {
  const { columns, rows, spacing } = grid
  const cells = cellCount(grid)
  const alongX = wavenumbersOf(columns, spacing)
  const alongY = wavenumbersOf(rows, spacing)
  const slopes = (wavenumbers: Float64Array): Float64Array =>
    Float64Array.from([
      ...wavenumbers.map((k) => -k * Math.sin((k * spacing) / 2)),
      ...wavenumbers.map((k) => k * Math.cos((k * spacing) / 2)),
    ])
  const decays = (count: number, shift: number, thickness: number): Float64Array =>
    new Float64Array(count).map((_, i) =>
      Math.exp((-layerAbsorption(i + shift, count, thickness) * step) / (2 * spacing)),
    )
  // The transforms do not normalise, so the correction does.
  const correction = new Float64Array((rows / 2 + 1) * columns).map((_, i) => {
    const phase = (Math.hypot(alongX[i % columns], alongY[Math.floor(i / columns)]) * step) / 2
    return (phase > 0 ? Math.sin(phase) / phase : 1) / cells
  })
  return {
    ...(Object.fromEntries(PLANES.map((name) => [name, cells])) as Record<(typeof PLANES)[number], number>),
    memory: relaxations.length * cells,
    uptake: relaxations.length * cells,
    retention: relaxations.length,
    last: viscosity ? cells : 0,
    beforeLast: viscosity ? cells : 0,
    viscosity: viscosity?.map((time) => time / (2 * step)) ?? 0,
    damping: (damping ?? new Float64Array(rows)).map((rate) => Math.exp((-rate * step) / 2)),
    correction,
    slopeX: slopes(alongX),
    slopeY: slopes(alongY),
    decayX: decays(columns, 0, layer.x),
    decayY: decays(rows, 0, layer.y),
    decayU: decays(columns, 0.5, layer.x),
    decayV: decays(rows, 0.5, layer.y),
    rootsX: unitRoots(columns),
    rootsY: unitRoots(rows),
    work: transformWork(columns, rows),
  }
}
