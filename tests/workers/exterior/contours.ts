import type { Pair } from '@shared/document/schema'
import type { Excitation } from '@shared/model/excitation'
import { complex, complexVector, type Complex } from '@workers/math/complex'
import { gaussLobatto } from '@workers/math/quadrature'
import type { ContourWave, Exterior } from '@workers/waves/exterior'
import { halfSpaceGreen } from '@workers/waves/green/half-space'
import type { Sampler } from '@workers/waves/outgoing'

export const SILENCE: Excitation = { direction: null, pointSources: [], strengths: [], enclosedSources: [] }

export const sourcesAt = (pointSources: Pair[]): Excitation => ({
  ...SILENCE,
  pointSources,
  strengths: pointSources.map((_, i) => [Math.cos(2 * i), Math.sin(2 * i)]),
})

/** A ground with β = k(re + i·im). */
export const robin = (k: Complex, re: number, im: number): Exterior['ground'] => ({
  kind: 'robin',
  beta: complex(k.re * re, k.re * im),
})

/** A field on a polyline that runs counter-clockwise, cut into sides no longer than `longest`. */
export function waveOn(
  { symmetry }: Exterior,
  corners: Pair[],
  { degree, longest }: { degree: number; longest: number },
  field: Sampler,
  azimuth = 0,
): ContourWave {
  const rule = gaussLobatto(degree)
  const nodes = corners.slice(1).flatMap(([endX, endY], i) => {
    const [startX, startY] = corners[i]
    const length = Math.hypot(endX - startX, endY - startY)
    const sides = Math.ceil(length / longest)
    return Array.from({ length: sides * (degree + 1) }, (_, j) => {
      const t = (Math.floor(j / (degree + 1)) + rule.nodes[j % (degree + 1)]) / sides
      const y = startY + t * (endY - startY)
      const weight = ((rule.weights[j % (degree + 1)] * length) / sides) * (symmetry === 'plane' ? 1 : y)
      return {
        x: startX + t * (endX - startX),
        y,
        normalX: (endY - startY) / length,
        normalY: (startX - endX) / length,
        weight,
      }
    })
  })
  const column = (key: keyof (typeof nodes)[0]): Float64Array => Float64Array.from(nodes, (node) => node[key])
  const [value, slope, flux] = [0, 1, 2].map(() => complexVector(nodes.length))
  const out = new Float64Array(6)
  nodes.forEach(({ x, y, normalX, normalY, weight }, j) => {
    field(x, y, out)
    ;(['re', 'im'] as const).forEach((part, i) => {
      value[part][j] = out[i]
      slope[part][j] = normalX * out[2 + i] + normalY * out[4 + i]
      flux[part][j] = weight * slope[part][j]
    })
  })
  const [x, y, normalX, normalY, weights] = (['x', 'y', 'normalX', 'normalY', 'weight'] as const).map(column)
  return { azimuth, degree, x, y, normalX, normalY, weights, value, slope, flux }
}

/** A point source off the axis, at (x, y, 0): its whole field in the xy plane, and its part that goes as cos mφ. */
export function offAxisSource(
  exterior: Exterior,
  [sourceX, sourceY]: Pair,
  azimuths = 96,
): { whole: Sampler; order: (m: number) => Sampler } {
  const { direct, reflected, sign } = halfSpaceGreen(exterior)
  const one = new Float64Array(6)
  function add(x: number, rho: number, phi: number, weight: number, out: Float64Array): void {
    const across = Math.hypot(rho * Math.cos(phi) - sourceY, rho * Math.sin(phi))
    for (const image of reflected ? [false, true] : [false]) {
      ;(image && reflected ? reflected : direct)(image ? x + sourceX : x - sourceX, across, one)
      for (let i = 0; i < 6; i++)
        out[i] += weight * (image ? sign : 1) * one[i] * (i < 4 ? 1 : rho - sourceY * Math.cos(phi))
    }
  }
  return {
    whole: (x, y, out) => add(x, y, 0, 1, out.fill(0)),
    order: (m) => (x, rho, out) => {
      out.fill(0)
      for (let j = 0; j < azimuths; j++) {
        const phi = (Math.PI * (j + 0.5)) / azimuths
        add(x, rho, phi, ((m === 0 ? 1 : 2) * Math.cos(m * phi)) / azimuths, out)
      }
    },
  }
}

export function sampled(sampler: Sampler, x: number, y: number): Complex[] {
  const out = new Float64Array(6)
  sampler(x, y, out)
  return [0, 2, 4].map((i) => complex(out[i], out[i + 1]))
}
