import { once } from '@shared/once'
import { add, type Vec } from '@shared/geometry/vec'
import type { Absorbed } from '@shared/results/quantities'
import { gmres, type LinearOperator } from '@workers/linalg/gmres'
import { accumulate, complexVector, multiplied, section, type ComplexVector } from '@workers/math/complex'
import type { BoxGrid } from '@workers/methods/regions/box-grid'
import { RegionField } from '@workers/methods/regions/field/region-field'
import { modeCount } from '@workers/waves/modal-circle'
import { addFarField, outgoingSampler, type OutgoingWave, type Sampler } from '@workers/waves/outgoing'
import { reverberationOf } from '@workers/waves/reverberation'
import type { ScatteredField } from '@workers/waves/scattered-field'
import { testPhase } from '@workers/waves/test-load'
import { translations, type Translations } from '@workers/waves/translation'
import { SERIES_REACH } from './grouping'
import type { ClusterResponse } from './response'

export interface PlacedCluster {
  obstacles: number[]
  origin: Vec
  boxGrid: BoxGrid
  response: ClusterResponse
}

/** About how many iterations a coupled solve and its test take together. */
const ITERATIONS = 12
const MOST_ITERATIONS = 1500

/** Clusters that pass waves to one another as modes on their circles. The unknowns are the regular modes that fall on each. */
export class ClusterField implements ScatteredField {
  readonly unknowns: number
  readonly iterations: number
  readonly residual: number
  readonly ringing: number[]
  readonly residualHistory: number[]
  private readonly waves: OutgoingWave[]
  /** Each cluster's own wave on its grid, which is found only if it is asked for. */
  private readonly fields: (() => RegionField)[]
  private readonly graf: Translations
  private readonly starts = [0]
  private readonly copies = new Map<ClusterResponse, number>()

  constructor(
    private readonly clusters: PlacedCluster[],
    private readonly wavenumber: number,
    incident: Sampler,
    accuracy: number,
  ) {
    const circles = clusters.map(({ origin, response: { circle } }) => ({
      ...circle,
      centre: add(origin, circle.centre),
    }))
    circles.forEach((circle, i) => this.starts.push(this.starts[i] + modeCount(circle)))
    for (const { response } of clusters) this.copies.set(response, (this.copies.get(response) ?? 0) + 1)
    this.graf = translations(wavenumber, circles, (from, to) => from !== to, accuracy / 100)

    const bare = clusters.map(
      ({ origin }): Sampler =>
        (x, y, out) =>
          incident(x + origin.x, y + origin.y, out),
    )
    const single = clusters.map(({ response }, i) => response.answer(bare[i]))
    const settled = gmres(this.apply, this.gather(single), {
      tolerance: Math.max(1e-14, accuracy / 30),
      maxIterations: MOST_ITERATIONS,
    })
    const regular = this.split(settled.solution)
    this.waves = this.scatter(settled.solution).map((modes, i) => ({
      ...circles[i],
      wavenumber,
      coefficients: accumulate(modes, single[i]),
    }))
    this.fields = clusters.map(({ response, boxGrid }, i) =>
      once(() => {
        const arriving = sumOf(bare[i], response.regularWave(regular[i]))
        return new RegionField(response.operator.system, [response.solve(arriving)], boxGrid.locator, arriving)
      }),
    )
    this.unknowns = clusters.reduce((sum, { response }) => sum + response.operator.numbering.unknowns, 0)
    this.iterations = settled.iterations
    this.residualHistory = settled.history
    this.residual = Math.max(settled.residual, ...clusters.map(({ response }) => response.factored.residual))
    this.ringing = clusters.map(({ response }) => response.factored.ringing)
  }

  farField(angles: Float64Array): ComplexVector {
    const field = complexVector(angles.length)
    for (const wave of this.waves) addFarField(wave, angles, field)
    return field
  }

  nearField(x: Float64Array, y: Float64Array, accuracy: number): ComplexVector {
    const field = complexVector(x.length)
    const sample = new Float64Array(2)
    this.waves.forEach((wave, index) => {
      const series = outgoingSampler(wave, accuracy)
      const near: number[] = []
      for (let i = 0; i < x.length; i++) {
        if ((x[i] - wave.centre.x) ** 2 + (y[i] - wave.centre.y) ** 2 < (SERIES_REACH * wave.radius) ** 2) near.push(i)
        else {
          series(x[i], y[i], sample)
          field.re[i] += sample[0]
          field.im[i] += sample[1]
        }
      }
      if (near.length === 0) return
      const { origin } = this.clusters[index]
      const ownX = Float64Array.from(near, (i) => x[i] - origin.x)
      const ownY = Float64Array.from(near, (i) => y[i] - origin.y)
      const { re, im } = this.fields[index]().nearField(ownX, ownY, accuracy)
      near.forEach((i, n) => {
        field.re[i] += re[n]
        field.im[i] += im[n]
      })
    })
    return field
  }

  absorption = (): number => this.absorbed().reduce((sum, { absorption }) => sum + absorption, 0)

  absorbed(): Absorbed[] {
    return this.clusters
      .flatMap(({ obstacles, response }, i) => {
        const isLossless = response.operator.coefficientsAt().every(({ im }) => im === 0)
        return isLossless
          ? []
          : this.fields[i]()
              .absorbed()
              .map((part) => ({ ...part, obstacle: obstacles[part.obstacle] }))
      })
      .sort((a, b) => a.obstacle - b.obstacle)
  }

  reverberation = once((): number => {
    const tests = this.clusters.map(({ response: { testModes } }, i) => multiplied(testModes, testPhase(i)))
    const modes = this.waves.reduce((sum, { radius }) => sum + 1 + this.wavenumber * radius, 0)
    return reverberationOf(
      { apply: this.apply, precondition: (x) => x, split: (x) => this.split(x) },
      this.gather(tests),
      modes,
    )
  })

  private readonly apply: LinearOperator = (x, out) =>
    void accumulate(accumulate(out, x), this.gather(this.scatter(x)), -1)

  private split(x: ComplexVector): ComplexVector[] {
    return this.clusters.map((_, i) => section(x, this.starts[i], this.starts[i + 1] - this.starts[i]))
  }

  private scatter(x: ComplexVector): ComplexVector[] {
    return this.split(x).map((regular, i) => {
      const { response } = this.clusters[i]
      return response.scatter(regular, ITERATIONS * (this.copies.get(response) ?? 1))
    })
  }

  private gather(outgoing: ComplexVector[]): ComplexVector {
    const x = complexVector(this.starts[this.clusters.length])
    this.graf.addTo(outgoing, this.split(x))
    return x
  }
}

function sumOf(first: Sampler, second: Sampler): Sampler {
  const other = new Float64Array(6)
  return (x, y, out) => {
    first(x, y, out)
    second(x, y, other)
    for (let i = 0; i < 6; i++) out[i] += other[i]
  }
}
