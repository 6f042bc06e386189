// The pointwise parts of a step of the k-space method. methods/k-space/stepper.ts gives the equations.
// `slopeX` and `slopeY` hold ik exp(ikΔ/2) along each axis: all real parts, then all imaginary parts. `correction` is
// even in the wavenumber, so it holds only the rows up to the middle one. A layer's `decay` is over half a step.

/** Turns the spectrum of p into that of ∂p/∂x + i ∂p/∂y, each half a cell further on. */
export function gradientSpectrum(
  re: usize,
  im: usize,
  columns: usize,
  rows: usize,
  slopeX: usize,
  slopeY: usize,
  correction: usize,
): void {
  const stride = columns << 3
  for (let row: usize = 0; row < rows; row++, re += stride, im += stride) {
    const yRe = v128.load64_splat(slopeY + (row << 3))
    const yIm = v128.load64_splat(slopeY + ((rows + row) << 3))
    const gains = correction + min(row, rows - row) * stride
    for (let at: usize = 0; at < stride; at += 16) {
      const gain = v128.load(gains + at)
      const factorRe = f64x2.mul(gain, f64x2.sub(v128.load(slopeX + at), yIm))
      const factorIm = f64x2.mul(gain, f64x2.add(v128.load(slopeX + stride + at), yRe))
      const valueRe = v128.load(re + at)
      const valueIm = v128.load(im + at)
      v128.store(re + at, f64x2.sub(f64x2.mul(valueRe, factorRe), f64x2.mul(valueIm, factorIm)))
      v128.store(im + at, f64x2.add(f64x2.mul(valueRe, factorIm), f64x2.mul(valueIm, factorRe)))
    }
  }
}

/**
 * Turns the spectrum of u + iv into that of ∂u/∂x + i ∂v/∂y, each half a cell further back. The two real fields are
 * told apart by the values at k and −k. The backward slope is minus the conjugate of the forward one.
 */
export function divergenceSpectrum(
  re: usize,
  im: usize,
  columns: usize,
  rows: usize,
  slopeX: usize,
  slopeY: usize,
  correction: usize,
): void {
  const stride = columns << 3
  for (let row: usize = 0; row <= rows >> 1; row++) {
    const mirrorRow = (rows - row) % rows
    const yRe = -load<f64>(slopeY + (row << 3))
    const yIm = load<f64>(slopeY + ((rows + row) << 3))
    const end = mirrorRow == row ? (stride >> 1) + 8 : stride
    for (let column: usize = 0; column < end; column += 8) {
      const at = row * stride + column
      const mirror = mirrorRow * stride + (column > 0 ? stride - column : 0)
      const gain = 0.5 * load<f64>(correction + at)
      const uRe = gain * (load<f64>(re + at) + load<f64>(re + mirror))
      const uIm = gain * (load<f64>(im + at) - load<f64>(im + mirror))
      const vRe = gain * (load<f64>(im + at) + load<f64>(im + mirror))
      const vIm = gain * (load<f64>(re + mirror) - load<f64>(re + at))
      const xRe = -load<f64>(slopeX + column)
      const xIm = load<f64>(slopeX + stride + column)
      const alongXRe = xRe * uRe - xIm * uIm
      const alongXIm = xRe * uIm + xIm * uRe
      const alongYRe = yRe * vRe - yIm * vIm
      const alongYIm = yRe * vIm + yIm * vRe
      store<f64>(re + mirror, alongXRe + alongYIm)
      store<f64>(im + mirror, alongYRe - alongXIm)
      store<f64>(re + at, alongXRe - alongYIm)
      store<f64>(im + at, alongXIm + alongYRe)
    }
  }
}

/** value ← d (d value − gain · rate), which is returned too. */
function decayAndDrive(value: usize, decay: v128, gain: v128, rate: v128): v128 {
  const next = f64x2.mul(decay, f64x2.sub(f64x2.mul(decay, v128.load(value)), f64x2.mul(gain, rate)))
  v128.store(value, next)
  return next
}

/** Steps the velocity by the gradient in `re` and `im`, and leaves a copy of it there. The gains are Δt/ρ. */
export function advanceVelocity(
  re: usize,
  im: usize,
  columns: usize,
  rows: usize,
  u: usize,
  v: usize,
  gainX: usize,
  gainY: usize,
  decayX: usize,
  decayY: usize,
): void {
  const stride = columns << 3
  for (let row: usize = 0, at: usize = 0; row < rows; row++) {
    const alongY = v128.load64_splat(decayY + (row << 3))
    for (let column: usize = 0; column < stride; column += 16, at += 16) {
      const alongX = v128.load(decayX + column)
      v128.store(re + at, decayAndDrive(u + at, alongX, v128.load(gainX + at), v128.load(re + at)))
      v128.store(im + at, decayAndDrive(v + at, alongY, v128.load(gainY + at), v128.load(im + at)))
    }
  }
}

/** Steps the two parts of the condensation by the divergence's in `re` and `im`, and leaves their sum in `re`. */
export function advanceCondensation(
  re: usize,
  im: usize,
  columns: usize,
  rows: usize,
  partX: usize,
  partY: usize,
  decayX: usize,
  decayY: usize,
  damping: usize,
  step: f64,
): void {
  const stride = columns << 3
  const gain = f64x2.splat(step)
  for (let row: usize = 0, at: usize = 0; row < rows; row++) {
    const damped = v128.load64_splat(damping + (row << 3))
    const alongY = f64x2.mul(damped, v128.load64_splat(decayY + (row << 3)))
    for (let column: usize = 0; column < stride; column += 16, at += 16) {
      const alongX = f64x2.mul(damped, v128.load(decayX + column))
      const first = decayAndDrive(partX + at, alongX, gain, v128.load(re + at))
      v128.store(re + at, f64x2.add(first, decayAndDrive(partY + at, alongY, gain, v128.load(im + at))))
    }
  }
}

/**
 * p = stiffness (condensation − Σ memory), then memory ← retention · memory + uptake · p for each process. The
 * processes' planes lie end to end.
 */
export function solveState(
  condensation: usize,
  count: usize,
  stiffness: usize,
  pressure: usize,
  processes: usize,
  memory: usize,
  uptake: usize,
  retention: usize,
): void {
  const plane = count << 3
  for (let at: usize = 0; at < plane; at += 16) {
    let left = v128.load(condensation + at)
    for (let j: usize = 0; j < processes; j++) left = f64x2.sub(left, v128.load(memory + j * plane + at))
    const value = f64x2.mul(left, v128.load(stiffness + at))
    v128.store(pressure + at, value)
    for (let j: usize = 0, place = at; j < processes; j++, place += plane) {
      const kept = f64x2.mul(v128.load64_splat(retention + (j << 3)), v128.load(memory + place))
      v128.store(memory + place, f64x2.add(kept, f64x2.mul(value, v128.load(uptake + place))))
    }
  }
}

/** Adds μ ∂p/∂t to `re`, by the backward difference of second order. `viscosity` is μ/2Δt for each row. */
export function addViscousStress(
  re: usize,
  columns: usize,
  rows: usize,
  last: usize,
  beforeLast: usize,
  viscosity: usize,
): void {
  const three = f64x2.splat(3)
  for (let row: usize = 0, at: usize = 0; row < rows; row++) {
    const gain = v128.load64_splat(viscosity + (row << 3))
    for (const end = at + (columns << 3); at < end; at += 16) {
      const now = v128.load(re + at)
      const before = v128.load(last + at)
      const change = f64x2.sub(f64x2.mul(three, f64x2.sub(now, before)), f64x2.sub(before, v128.load(beforeLast + at)))
      v128.store(re + at, f64x2.add(now, f64x2.mul(gain, change)))
      v128.store(beforeLast + at, before)
      v128.store(last + at, now)
    }
  }
}
