import { radians } from '@shared/geometry/vec'
import { besselJ } from '@workers/math/bessel'
import { complex, expi, squareRoot, type Complex } from '@workers/math/complex'

/** A duct, or one cell of a grating. `direction` is the way that the arriving wave travels, in degrees. */
export interface Guide {
  type: 'flat' | 'round' | 'periodic'
  /** The duct's width or diameter, or the period. */
  width: number
  direction: number
  /** For the free modes of a row: its wavenumber along x, in place of the arriving wave's. */
  bloch?: number
}

/** φ(t) exp(iκs), where t runs across the guide and s along it, away from the obstacles. */
export interface GuideMode {
  order: number
  /** The wavenumber across the guide. */
  across: number
  /** κ: real for a mode that propagates, and otherwise i times a positive number. */
  along: Complex
  /** ∫|φ|² across the guide; in a round pipe ∫ φ² ρ dρ. */
  norm: number
  shape(t: number): Complex
}

/** The wavenumber along a grating's row. It is exactly zero at normal incidence, where the equations are symmetric. */
export const blochWavenumber = ({ direction, bloch }: Guide, wavenumber: number): number =>
  bloch ?? (Math.abs(direction % 180) === 90 ? 0 : wavenumber * Math.cos(radians(direction % 360)))

/** The nth zero of J₁, with 0 as the zeroth: Newton's method from McMahon's expansion. */
function zeroOfJ1(n: number): number {
  if (n === 0) return 0
  let x = (n + 0.25) * Math.PI - 3 / (8 * (n + 0.25) * Math.PI)
  for (let step = 0; step < 4; step++) {
    const [j0, j1] = besselJ(1, x)
    x -= j1 / (j0 - j1 / x)
  }
  return x
}

function modeOf(guide: Guide, wavenumber: number, order: number): Omit<GuideMode, 'along'> {
  const { type, width } = guide
  if (type === 'periodic') {
    const across = blochWavenumber(guide, wavenumber) + (2 * Math.PI * order) / width
    return { order, across, norm: width, shape: (t) => expi(across * t) }
  }
  if (type === 'flat') {
    const across = (order * Math.PI) / width
    const shape = (t: number): Complex => complex(Math.cos(across * (t + width / 2)))
    return { order, across, norm: order === 0 ? width : width / 2, shape }
  }
  const zero = zeroOfJ1(order)
  const across = (2 * zero) / width
  const norm = (width * besselJ(0, zero)[0]) ** 2 / 8
  return { order, across, norm, shape: (t) => complex(besselJ(0, across * Math.abs(t))[0]) }
}

/** The orders of the modes that propagate, or decay by at most `decay` nepers in a metre. */
export function guideOrders(guide: Guide, wavenumber: number, decay: number): number[] {
  const highest = Math.ceil(((Math.hypot(wavenumber, decay) + wavenumber) * guide.width) / Math.PI)
  const lowest = guide.type === 'periodic' ? -highest : 0
  return Array.from({ length: highest - lowest + 1 }, (_, i) => lowest + i).filter(
    (order) => Math.abs(modeOf(guide, wavenumber, order).across) <= Math.hypot(wavenumber, decay),
  )
}

export function guideMode(guide: Guide, wavenumber: number, order: number): GuideMode {
  const mode = modeOf(guide, wavenumber, order)
  return { ...mode, along: squareRoot(complex((wavenumber - mode.across) * (wavenumber + mode.across))) }
}
