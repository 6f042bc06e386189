import type { Coupled, LitSite } from '../coupling/couple'
import { circleRadius, outgoingWave } from '../coupling/site'
import { complexVector, entry, minus, modulus, over, plus, type ComplexVector } from '../math/complex'
import { addFarField, outgoingSampler, type OutgoingWave } from '../waves/outgoing'
import type { ScatteredField } from '../waves/scattered-field'

/** The sum of the obstacles' waves: each from its grid inside its circle, and from its modes outside. */
export class GridField implements ScatteredField {
  readonly unknowns: number
  readonly iterations: number
  private readonly couplingResidual: number
  private readonly sites: LitSite[]
  private readonly waves: OutgoingWave[]

  constructor({ sites, history, residual }: Coupled) {
    this.sites = sites
    this.waves = sites.map((site) => outgoingWave(site, site.modes))
    this.unknowns = sites.reduce((sum, { scatterer }) => sum + scatterer.unknowns, 0)
    this.iterations = history.length
    this.couplingResidual = residual
  }

  get residual(): number {
    return Math.max(this.couplingResidual, ...this.sites.map(({ scatterer }) => scatterer.residual))
  }

  get ringing(): number[] {
    return this.sites.map(({ scatterer }) => scatterer.ringing)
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
    return this.sites.reduce((sum, site) => sum + absorptionOf(site), 0)
  }

  private addSite(index: number, x: Float64Array, y: Float64Array, accuracy: number, out: ComplexVector): void {
    const site = this.sites[index]
    const { scatterer, frame } = site
    const series = outgoingSampler(this.waves[index], accuracy)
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
      if (!scatterer.addValue(cos * dx + sin * dy, cos * dy - sin * dx, site.response().field, out, i))
        out.re[i] = out.im[i] = NaN
    }
  }
}

/** ∮ Im(β)|u|² ds / k. */
function absorptionOf(site: LitSite): number {
  const { wall, wallNodes, wavenumber } = site.scatterer
  if (wall.kind === 'dirichlet' || wall.beta.im === 0) return 0
  const [{ field }, { value, slope }, data] = [site.response(), site.incoming(), site.data()]
  // On a nearly soft wall u is a small remainder, so the incoming wave must be the very one that was answered.
  const isNearlySoft = modulus(wall.beta) > 1 + wavenumber
  const integral = wallNodes.weights.reduce((sum, weight, i) => {
    const incoming = isNearlySoft ? over(minus(entry(data, i), entry(slope, i)), wall.beta) : entry(value, i)
    return sum + weight * modulus(plus(entry(field, wallNodes.nodes[i]), incoming)) ** 2
  }, 0)
  return (wall.beta.im / wavenumber) * site.frame.length * integral
}
