import { writePhasor } from '@workers/math/phasor'
import type { Exterior } from '@workers/waves/exterior'
import type { Kernel } from './free-space'

/** Chebyshev terms in each direction. More make each look-up slower, and fewer need too many squares. */
const TERMS = 5
const NODES = TERMS * TERMS
/** Nodes on a square's edges see the thin layer along the ground in which a surface wave runs. */
const PLACES = Float64Array.from({ length: TERMS }, (_, j) => Math.cos((Math.PI * j) / (TERMS - 1)))
/** Row n gives the coefficient of Tₙ from the values at those places. */
const TRANSFORM = Float64Array.from({ length: NODES }, (_, at) => {
  const n = Math.floor(at / TERMS)
  const j = at % TERMS
  const share = (i: number): number => (i % (TERMS - 1) === 0 ? 1 / 2 : 1)
  return (2 * share(n) * share(j) * Math.cos((Math.PI * n * j) / (TERMS - 1))) / (TERMS - 1)
})
/** The table's side, in radians of phase. Offsets beyond it are left to the kernel. */
const REACH = 2 ** 20

interface Square {
  x: number
  y: number
  half: number
  visits: number
  coefficients: Float64Array | null
  quarters: Square[] | null
}

const squareAt = (x: number, y: number, half: number): Square => ({
  x,
  y,
  half,
  visits: 0,
  coefficients: null,
  quarters: null,
})

/**
 * A costly kernel without curvature, read from a table of its quotient by exp(ikr). A square of the table is filled only
 * once it has been visited as often as it has nodes, and is quartered if its last coefficients exceed the accuracy.
 */
export function tabulatedKernel({ symmetry, wavenumber: k }: Exterior, kernel: Kernel, accuracy: number): Kernel {
  const isPlane = symmetry === 'plane'
  const root = squareAt(REACH / k.re / 2, REACH / k.re / 2, REACH / k.re / 2)
  const phasor = new Float64Array(2)
  const sample = new Float64Array(6)
  const alongX = new Float64Array(TERMS).fill(1)
  const alongY = new Float64Array(TERMS).fill(1)
  let last = root

  function fill(square: Square): void {
    const { x, y, half } = square
    const coefficients = new Float64Array(6 * NODES)
    for (let node = 0; node < NODES; node++) {
      const i = Math.floor(node / TERMS)
      const j = node % TERMS
      const r = Math.hypot(x + half * PLACES[i], y + half * PLACES[j])
      if (r === 0) return quarter(square)
      kernel(x + half * PLACES[i], y + half * PLACES[j], sample)
      modulate(-r, sample)
      for (let term = 0; term < NODES; term++) {
        const weight = TRANSFORM[Math.floor(term / TERMS) * TERMS + i] * TRANSFORM[(term % TERMS) * TERMS + j]
        for (let part = 0; part < 6; part++) coefficients[6 * term + part] += weight * sample[part]
      }
    }
    if (isResolved(coefficients, Math.hypot(x, y))) square.coefficients = coefficients
    else quarter(square)
  }

  /** Errors are measured against the free field at the distance r. */
  function isResolved(coefficients: Float64Array, r: number): boolean {
    const size = isPlane ? Math.min(1, 1 / Math.sqrt(k.re * r)) : 1 / r
    const slope = size * (k.re + 1 / r)
    const scales = [size, slope, isPlane ? slope : slope / r]
    return coefficients.every((coefficient, at) => {
      const term = Math.floor(at / 6)
      const isLast =
        Math.floor(term / TERMS) + (term % TERMS) > TERMS || term >= NODES - TERMS || term % TERMS === TERMS - 1
      return !isLast || Math.abs(coefficient) <= accuracy * scales[(at % 6) >> 1]
    })
  }

  function quarter(square: Square): void {
    const half = square.half / 2
    square.quarters = [0, 1, 2, 3].map((i) =>
      squareAt(square.x + (i & 1 ? half : -half), square.y + (i & 2 ? half : -half), half),
    )
  }

  function modulate(path: number, out: Float64Array): void {
    writePhasor(k.re * path, phasor)
    const size = k.im === 0 ? 1 : Math.exp(Math.min(600, -k.im * path))
    for (let i = 0; i < 6; i += 2) {
      const re = size * out[i]
      const im = size * out[i + 1]
      out[i] = re * phasor[0] - im * phasor[1]
      out[i + 1] = re * phasor[1] + im * phasor[0]
    }
  }

  function read(coefficients: Float64Array, out: Float64Array): void {
    for (let n = 2; n < TERMS; n++) {
      alongX[n] = 2 * alongX[1] * alongX[n - 1] - alongX[n - 2]
      alongY[n] = 2 * alongY[1] * alongY[n - 1] - alongY[n - 2]
    }
    let valueRe = 0
    let valueIm = 0
    let firstRe = 0
    let firstIm = 0
    let secondRe = 0
    let secondIm = 0
    for (let i = 0; i < TERMS; i++) {
      // The terms of higher total degree were checked to be negligible.
      for (let j = 0; j < TERMS && i + j <= TERMS; j++) {
        const weight = alongX[i] * alongY[j]
        const at = 6 * (i * TERMS + j)
        valueRe += weight * coefficients[at]
        valueIm += weight * coefficients[at + 1]
        firstRe += weight * coefficients[at + 2]
        firstIm += weight * coefficients[at + 3]
        secondRe += weight * coefficients[at + 4]
        secondIm += weight * coefficients[at + 5]
      }
    }
    out[0] = valueRe
    out[1] = valueIm
    out[2] = firstRe
    out[3] = firstIm
    out[4] = secondRe
    out[5] = secondIm
  }

  return (signedX, y, out) => {
    const x = Math.abs(signedX)
    if (!(Math.max(x, y) < 2 * root.half)) return kernel(signedX, y, out)
    let square = Math.abs(x - last.x) <= last.half && Math.abs(y - last.y) <= last.half ? last : root
    while (square.quarters) square = square.quarters[(x > square.x ? 1 : 0) + (y > square.y ? 2 : 0)]
    last = square
    if (!square.coefficients) {
      if (++square.visits === NODES) fill(square)
      return kernel(signedX, y, out)
    }
    alongX[1] = (x - square.x) / square.half
    alongY[1] = (y - square.y) / square.half
    read(square.coefficients, out)
    modulate(Math.sqrt(x * x + y * y), out)
    if (signedX >= 0 || !isPlane) return
    out[2] = -out[2]
    out[3] = -out[3]
  }
}
