import { GRAVITY } from '@shared/document/quantities'
import type { Pair } from '@shared/document/schema'
import { dot, polar, radians, toPair } from '@shared/geometry/vec'
import { hasVibratingWalls } from '@shared/model/problem'
import { motionOf } from '@shared/model/surfaces'
import type { Order, Radiation, Transfer, WaveLoad } from '@shared/results/quantities'
import type { CrossSection, SolveResult } from '@shared/results/result'
import { farFieldAt, quadratureAngles } from '@workers/fields/far-field'
import { complex, conjugate, modulus, plus, scaled, times, type Complex } from '@workers/math/complex'
import type { PreparedProblem } from '@workers/problem/prepared-problem'
import { wallSamples, type WallSample } from '@workers/problem/regions/wall-points'
import type { ScatteredField } from '@workers/waves/scattered-field'

/** In kg/m³. */
const SEA_WATER = 1025
/** A level this far below the mean, as a ratio of powers, is round-off. */
const SILENT = 1e-20

const pairOf = ({ re, im }: Complex): Pair => [re, im]

/** What a result says besides the far field and the probes, where the problem has it. */
export function derivedQuantities(
  problem: PreparedProblem,
  field: ScatteredField,
  { scattering, absorption }: Omit<CrossSection, 'extinction'>,
): Pick<SolveResult, 'transfer' | 'radiation' | 'absorbed' | 'loads'> {
  const { depth, domain, excitation, bodies } = problem
  // A wave across the axis has other azimuthal orders, which the field in one plane cannot tell from the wall's own.
  const isOblique = domain.isRevolved && excitation.direction !== null && excitation.direction % 180 !== 0
  return {
    ...(field.orders && { transfer: transferOf(problem, field.orders(), absorption) }),
    ...(hasVibratingWalls(problem) && !isOblique && { radiation: radiationOf(problem, field, scattering) }),
    ...(field.absorbed && { absorbed: field.absorbed() }),
    ...(depth !== undefined && bodies.length > 0 && { loads: loadsOf(problem, field, depth) }),
  }
}

export function transferOf(problem: PreparedProblem, orders: Order[], absorption: number): Transfer {
  const { type = 'flat', width = 1, direction = 0 } = problem.domain.enclosure(problem).guide ?? {}
  const area = {
    flat: width,
    round: (Math.PI * width ** 2) / 4,
    periodic: width * Math.abs(Math.sin(radians(direction))),
  }[type]
  const [reflected, transmitted] = (['reflected', 'transmitted'] as const).map((side) => {
    const own = orders.filter((order) => order.side === side)
    const amplitude: Pair = own.find(({ order }) => order === 0)?.amplitude ?? [0, 0]
    return { amplitude, share: own.reduce((sum, { share }) => sum + share, 0) }
  })
  return {
    reflection: reflected.amplitude,
    transmission: transmitted.amplitude,
    reflectance: reflected.share,
    transmittance: transmitted.share,
    absorptance: absorption / area,
    transmissionLoss: transmitted.share > 0 ? -10 * Math.log10(transmitted.share) : null,
    orders,
  }
}

function totalsAt(samples: WallSample[], { incident }: PreparedProblem, field: ScatteredField): Complex[] {
  const [x, y] = (['x', 'y'] as const).map((axis) => Float64Array.from(samples, ({ point }) => point[axis]))
  const { re, im } = field.nearField(x, y, 0)
  const arriving = new Float64Array(6)
  return samples.map((_, i) => {
    incident.sample(x[i], y[i], arriving)
    return complex(re[i] + arriving[0], im[i] + arriving[1])
  })
}

function radiationOf(problem: PreparedProblem, field: ScatteredField, power: number): Radiation {
  const { domain } = problem
  const samples = wallSamples(problem, (wall) => motionOf(wall) !== undefined)
  const totals = totalsAt(samples, problem, field)
  let work = complex(0)
  let square = 0
  samples.forEach(({ wall, normal, weight }, i) => {
    const { velocity = [0, 0], along } = motionOf(wall) ?? {}
    const v = scaled(complex(...velocity), along === undefined ? 1 : dot(normal, polar(1, radians(along))))
    work = plus(work, scaled(times(totals[i], conjugate(v)), weight))
    square += weight * modulus(v) ** 2
  })
  const levelAt = (angles: number[]): number[] => {
    const { re, im } = farFieldAt(field, angles)
    return re.map((part, i) => part ** 2 + im[i] ** 2)
  }
  const [onAxis] = levelAt([domain.axis])
  const directivity = (onAxis * (domain.isRevolved ? 4 : 2) * Math.PI) / power
  const isHeard = directivity > SILENT
  return {
    impedance: pairOf(scaled(work, square && 1 / square)),
    directivityIndex: isHeard ? 10 * Math.log10(directivity) : null,
    axis: domain.axis,
    beamwidth: isHeard ? beamwidthOf(problem, levelAt, onAxis / 4) : null,
  }
}

/** Each side's first fall through the limit is bracketed by samples finer than any lobe, and then narrowed. */
function beamwidthOf(
  { domain, bodies, wavenumber }: PreparedProblem,
  levelAt: (angles: number[]) => number[],
  limit: number,
): number | null {
  const [first, second] = [1, -1].map((sense) => {
    let from = 0
    let step = 180 / (4 * quadratureAngles(bodies, wavenumber))
    for (let round = 0, count = Math.round(180 / step); round < 5; round++, count = 16, step /= 16) {
      const angles = Array.from({ length: count }, (_, i) => domain.axis + sense * (from + (i + 1) * step))
      const below = levelAt(angles.filter(domain.hasFarField)).findIndex((level) => level < limit)
      if (below < 0 && round === 0) return null
      from += (below < 0 ? count - 1 : below) * step
    }
    return from
  })
  return first === null || second === null ? null : first + second
}

/** Under a surface that rises by u, the pressure summed from the bed up is ρg u tanh(kh)/k. */
function loadsOf(problem: PreparedProblem, field: ScatteredField, depth: number): WaveLoad[] {
  const { wavenumber, bodies } = problem
  const samples = wallSamples(problem, () => true)
  const totals = totalsAt(samples, problem, field)
  const pressure = (SEA_WATER * GRAVITY * Math.tanh(wavenumber * depth)) / wavenumber
  return bodies.map((body, obstacle): WaveLoad => {
    const own = [...samples.keys()].filter((i) => samples[i].obstacle === obstacle)
    const [forceX, forceY] = (['x', 'y'] as const).map((axis) =>
      own.reduce(
        (sum, i) => plus(sum, scaled(totals[i], -pressure * samples[i].weight * samples[i].normal[axis])),
        complex(0),
      ),
    )
    const highest = own.reduce((best, i) => (modulus(totals[i]) > modulus(totals[best]) ? i : best), own[0])
    return {
      runUp: own.length > 0 ? modulus(totals[highest]) : 0,
      place: own.length > 0 ? toPair(samples[highest].point) : (body.position ?? [0, 0]),
      force: [pairOf(forceX), pairOf(forceY)],
    }
  })
}
