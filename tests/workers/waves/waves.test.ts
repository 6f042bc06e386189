import { describe, expect, it } from 'vitest'
import { excitationOf } from '@shared/model/excitation'
import { add, polar, toPair, vec } from '@shared/geometry/vec'
import { hankel01 } from '@workers/math/bessel'
import { complex, complexVector, entry, expi, modulus, minus, scaled, times } from '@workers/math/complex'
import { incidentWave } from '@workers/waves/incident'
import { addFarField, outgoingGradientSampler, outgoingSampler } from '@workers/waves/outgoing'
import { regularModeTraces } from '@workers/waves/regular'
import { translations } from '@workers/waves/translation'

const pointSource = (position, k) => incidentWave(excitationOf({ type: 'point', position: toPair(position) }), k)

function sampled(sample, { x, y }) {
  const out = new Float64Array(6)
  sample(x, y, out)
  return [0, 2, 4].map((i) => complex(out[i], out[i + 1]))
}

/** The field of a point source inside the circle, from a plain Fourier transform of its values there. */
function outgoingFrom(position, wavenumber, circle) {
  const count = 2 * circle.highestMode + 1
  const coefficients = complexVector(count)
  const source = pointSource(position, wavenumber)
  for (let j = 0; j < count; j++) {
    const [u] = sampled(source.sample, add(circle.centre, polar(circle.radius, (2 * Math.PI * j) / count)))
    for (let m = 0; m < count; m++) {
      const term = times(u, expi((-2 * Math.PI * ((j * (m - circle.highestMode)) % count)) / count))
      coefficients.re[m] += term.re / count
      coefficients.im[m] += term.im / count
    }
  }
  return { ...circle, wavenumber, coefficients }
}

/** The largest errors of a regular series and its normal derivative, against a wave known in closed form. */
function regularError(k, circle, coefficients, exact) {
  let worst = 0
  for (const fraction of [0, 1e-9, 0.4, 1]) {
    const point = add(circle.centre, polar(fraction * circle.radius, 2 + fraction))
    const [x, y, normalX, normalY] = [point.x, point.y, 0.6, -0.8].map((value) => Float64Array.of(value))
    const { value, normalDerivative } = regularModeTraces(k, circle, { x, y, normalX, normalY })
    const [u, ux, uy] = sampled(exact, point)
    let valueError = u
    let slopeError = minus(scaled(ux, 0.6), scaled(uy, 0.8))
    for (let n = 0; n < value.columns; n++) {
      valueError = minus(valueError, times(entry(coefficients, n), entry(value, n)))
      slopeError = minus(slopeError, times(entry(coefficients, n), entry(normalDerivative, n)))
    }
    worst = Math.max(
      worst,
      modulus(valueError) / modulus(u),
      modulus(slopeError) / Math.hypot(modulus(ux), modulus(uy)),
    )
  }
  return worst
}

const relative = (a, b) => modulus(minus(a, b)) / modulus(b)

describe.each([1e-7, 0.3, 5, 120])('at wavenumber %d', (k) => {
  const circle = { centre: vec(0.7, -0.4), radius: 1, highestMode: 200 }
  const inside = vec(0.9, -0.1)
  const wave = outgoingFrom(inside, k, circle)

  it('a point source is H₀ of the distance', () => {
    const out = new Float64Array(4)
    hankel01(5 * k, out)
    expect(sampled(pointSource(vec(1, 1), k).sample, vec(4, 5))[0]).toEqual(complex(out[0], out[1]))
  })

  it.each([0.9999, 1, 1.5, 40])('an outgoing wave continues its values on the circle to r = %d', (r) => {
    const point = add(circle.centre, polar(r, 1 + r))
    const exact = sampled(pointSource(inside, k).sample, point)
    sampled(outgoingGradientSampler(wave), point).forEach((u, i) => expect(relative(u, exact[i])).toBeLessThan(1e-10))
    expect(relative(sampled(outgoingSampler(wave), point)[0], exact[0])).toBeLessThan(1e-11)
    expect(relative(sampled(outgoingSampler(wave, 1e-5), point)[0], exact[0])).toBeLessThan(1e-5)
  })

  it('the far field has its phase at the origin', () => {
    const angles = Float64Array.of(0, 1, 4)
    const far = complexVector(3)
    addFarField(wave, angles, far)
    angles.forEach((angle, i) => {
      const phase = -Math.PI / 4 - k * (inside.x * Math.cos(angle) + inside.y * Math.sin(angle))
      expect(relative(entry(far, i), scaled(expi(phase), Math.sqrt(2 / (Math.PI * k))))).toBeLessThan(1e-12)
    })
  })

  it.each([
    { type: 'plane', direction: 200 },
    { type: 'point', position: [-0.5, 0.5] },
  ] as const)('regular modes sum to a $type wave', (source) => {
    const incident = incidentWave(excitationOf(source), k)
    expect(regularError(k, circle, incident.regularCoefficients(circle), incident.sample)).toBeLessThan(1e-12)
  })

  it('translation carries a wave either way between unequal circles, and only where coupled', () => {
    const circles = [
      circle,
      { centre: vec(-0.6, 0.6), radius: 0.5, highestMode: 130 },
      { ...circle, centre: vec(9, 0) },
    ]
    const sources = [inside, vec(-0.7, 0.7), vec(9, 0.2)]
    const outgoing = circles.map((each, i) => outgoingFrom(sources[i], k, each).coefficients)
    const regular = circles.map(({ highestMode }) => complexVector(2 * highestMode + 1))
    const sourceOf = [1, 0, 0]
    translations(k, circles, (from, to) => from === sourceOf[to]).addTo(outgoing, regular)
    circles.forEach((each, i) =>
      expect(regularError(k, each, regular[i], pointSource(sources[sourceOf[i]], k).sample)).toBeLessThan(1e-11),
    )
  })
})
