import type { Coupled, LitSite } from '../coupling/couple'
import { circleRadius, outgoingWave, wallPoints } from '../coupling/site'
import { complexVector, type ComplexVector } from '../math/complex'
import type { Scatterer } from '../scatterer/scatterer'
import type { IncidentWave } from '../waves/incident'
import { addFarField, outgoingSampler, type OutgoingWave } from '../waves/outgoing'
import type { ScatteredField } from '../waves/scattered-field'

/** The sum of the obstacles' waves: each from its grid inside its circle, and from its modes outside. */
export class GridField implements ScatteredField {
  readonly unknowns: number
  readonly iterations: number
  private readonly couplingResidual: number
  private readonly sites: LitSite[]
  private readonly waves: OutgoingWave[]
  /** Grid fields are found only for the sites whose grids are read. */
  private readonly fields: ComplexVector[] = []

  constructor(
    { sites, iterations, residual }: Coupled,
    private readonly incident: IncidentWave,
  ) {
    this.sites = sites
    this.waves = sites.map((site) => outgoingWave(site, site.modes))
    this.unknowns = sites.reduce((sum, { scatterer }) => sum + scatterer.unknowns, 0)
    this.iterations = iterations
    this.couplingResidual = residual
  }

  /** Costs a solve for each different obstacle. */
  get residual(): number {
    return Math.max(this.couplingResidual, this.checkFactorisations())
  }

  farField(angles: Float64Array): ComplexVector {
    const field = complexVector(angles.length)
    for (const wave of this.waves) addFarField(wave, angles, field)
    return field
  }

  nearField(x: Float64Array, y: Float64Array, accuracy: number): ComplexVector {
    const field = complexVector(x.length)
    this.sites.forEach((_, index) => this.addSite(index, x, y, accuracy, field))
    return field
  }

  absorption(): number {
    const sample = new Float64Array(6)
    return this.sites.reduce((sum, site) => {
      const { wall, grid, wavenumber } = site.scatterer.system
      if (wall.kind === 'dirichlet' || wall.beta.im === 0) return sum
      const points = wallPoints(site).map(({ point }) => point)
      const { re, im } = this.nearField(
        Float64Array.from(points, ({ x }) => x),
        Float64Array.from(points, ({ y }) => y),
        1e-12,
      )
      const integral = points.reduce((total, { x, y }, i) => {
        this.incident.sample(x, y, sample)
        return total + grid.wall.weights[i] * ((re[i] + sample[0]) ** 2 + (im[i] + sample[1]) ** 2)
      }, 0)
      return sum + (wall.beta.im / wavenumber) * site.frame.length * integral
    }, 0)
  }

  /** The worst residual of one solve with each factorisation. */
  private checkFactorisations(): number {
    const checked = new Set<Scatterer>()
    return this.sites.reduce((worst, { scatterer, data }, index) => {
      if (checked.has(scatterer)) return worst
      checked.add(scatterer)
      const given = data()
      const response = scatterer.respond(given)
      this.fields[index] = response.field
      return Math.max(worst, scatterer.residual(given, response))
    }, 0)
  }

  private addSite(index: number, x: Float64Array, y: Float64Array, accuracy: number, out: ComplexVector): void {
    const site = this.sites[index]
    const { scatterer, frame } = site
    const series = outgoingSampler(this.waves[index], accuracy)
    const stencil = scatterer.interpolator.emptyStencil()
    const sample = new Float64Array(2)
    const [cos, sin] = [Math.cos(frame.angle) / frame.length, Math.sin(frame.angle) / frame.length]
    const circle = circleRadius(site) ** 2
    for (let i = 0; i < x.length; i++) {
      const dx = x[i] - frame.centre.x
      const dy = y[i] - frame.centre.y
      if (dx * dx + dy * dy >= circle) {
        series(x[i], y[i], sample)
        out.re[i] += sample[0]
        out.im[i] += sample[1]
        continue
      }
      const location = scatterer.locator.locate(cos * dx + sin * dy, cos * dy - sin * dx)
      this.fields[index] ??= scatterer.respond(site.data()).field
      if (location)
        scatterer.interpolator.add(scatterer.interpolator.valueStencil(location, stencil), this.fields[index], out, i)
      else out.re[i] = out.im[i] = NaN
    }
  }
}
