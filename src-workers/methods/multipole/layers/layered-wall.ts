import { COINCIDENT } from '@shared/geometry/outline'
import type { LayeredBody } from '@shared/model/layers'
import { indexOf } from '@shared/model/surfaces'
import { complex, complexVector, inverse, type Complex, type ComplexVector } from '@workers/math/complex'
import { impenetrableWall, type ImpenetrableWall } from '@workers/waves/wall-condition'
import { LayerWaves } from './layer-waves'
import { solveMode, type LayeredMode } from './mode'
import type { Dimension } from './radial-waves'

/** What the series sees at a body's outer radius. */
export type RoundWall = ImpenetrableWall | LayeredWall

export function roundWall(body: LayeredBody, dimension: Dimension, wavenumber: number): RoundWall {
  const { core, layers } = body
  return core && layers.length === 0
    ? impenetrableWall(core.wall, wavenumber)
    : new LayeredWall(body, dimension, wavenumber)
}

/** To each mode, layers are a wall with ∂u/∂r + βu = 0 and a β of its own. */
export class LayeredWall {
  readonly kind = 'layered'
  /** The greatest real wavenumber in any layer, or outside. */
  readonly guidedWavenumber: number
  /** A point nearer the centre than this is read in the layers. One on a solid's surface is read in the fluid. */
  readonly interior: number
  private readonly core?: ImpenetrableWall
  private readonly isLossless: boolean
  private modes: LayeredMode[] = []

  constructor(
    private readonly body: Omit<LayeredBody, 'centre'>,
    private readonly dimension: Dimension,
    private readonly wavenumber: number,
  ) {
    const fluids = body.layers.map(({ matter }) =>
      matter.type === 'fluid'
        ? matter
        : { density: complex(matter.density), compressibility: inverse(matter.shearModulus) },
    )
    this.interior = body.radius * (body.layers.at(-1)?.matter.type === 'solid' ? 1 - COINCIDENT : 1)
    this.core = body.core && impenetrableWall(body.core.wall, wavenumber)
    this.guidedWavenumber = wavenumber * Math.max(1, ...fluids.map((fluid) => Math.abs(indexOf(fluid).re)))
    this.isLossless =
      fluids.every(({ density, compressibility }) => density.im === 0 && compressibility.im === 0) &&
      !(this.core?.kind === 'robin' && this.core.beta.im !== 0)
  }

  /** βR for the modes 0 … highest. */
  loads(highest: number): Complex[] {
    return this.modesUpTo(highest).map(({ load }) => (this.isLossless ? complex(load.re) : load))
  }

  /** Gives each mode's pressure at a radius inside, for a unit pressure on the outside. It is NaN in a core, and the next call overwrites it. */
  profile(highest: number): (radius: number) => ComplexVector {
    const modes = this.modesUpTo(highest)
    const layers = this.wavesUpTo(highest).map(({ compressional }) => compressional)
    // The pressure jumps at a solid's surface, and a point on it is read in the fluid.
    const reaches = layers.map(
      ({ outerRadius }, i) =>
        outerRadius * (1 + (this.body.layers[i].matter.type === 'solid' ? -COINCIDENT : COINCIDENT)),
    )
    const values = layers[0].emptyValues()
    const pressure = complexVector(highest + 1)
    const noField = complexVector(highest + 1)
    noField.re.fill(NaN)
    return (radius) => {
      const x = this.wavenumber * radius
      if (x < layers[0].innerRadius * (1 - COINCIDENT)) return noField
      let layer = 0
      while (layer < layers.length - 1 && x > reaches[layer]) layer++
      const { regular, outgoing } = layers[layer].at(x, values)
      for (let n = 0; n <= highest; n++) {
        const { regular: a, outgoing: b } = modes[n].pressures[layer]
        pressure.re[n] = a.re * regular.re[n] - a.im * regular.im[n] + b.re * outgoing.re[n] - b.im * outgoing.im[n]
        pressure.im[n] = a.re * regular.im[n] + a.im * regular.re[n] + b.re * outgoing.im[n] + b.im * outgoing.re[n]
      }
      return pressure
    }
  }

  private wavesUpTo(highest: number): LayerWaves[] {
    const { body, dimension, wavenumber } = this
    return body.layers.map(({ matter, radius }, i) => {
      const inner = i > 0 ? body.layers[i - 1].radius : (body.core?.radius ?? 0)
      return new LayerWaves(dimension, matter, wavenumber * inner, wavenumber * radius, highest)
    })
  }

  private modesUpTo(highest: number): LayeredMode[] {
    if (highest >= this.modes.length) {
      const layers = this.wavesUpTo(highest)
      for (let n = this.modes.length; n <= highest; n++)
        this.modes.push(solveMode(layers, this.core, this.wavenumber, n))
    }
    return this.modes.slice(0, highest + 1)
  }
}
