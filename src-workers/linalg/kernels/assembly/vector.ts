/** The imaginary part that goes with the real part returned by the last `dot` or `reciprocal`. */
export let imaginary: f64 = 0

export function imaginaryAt(x: usize, xIm: usize): f64 {
  return xIm ? load<f64>(x + xIm) : 0
}

export function addTo(x: usize, value: f64): void {
  store<f64>(x, load<f64>(x) + value)
}

/** The kernels are compiled twice, and relaxed SIMD lets one build do this in a single instruction. */
export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, sum)
  return f64x2.add(sum, f64x2.mul(a, b))
}

function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1)
}

/** 1/(re + i im), scaled so that the square cannot overflow. */
export function reciprocal(re: f64, im: f64): f64 {
  imaginary = 0
  if (im == 0) return 1 / re
  const size = max(abs(re), abs(im))
  re /= size
  im /= size
  const square = (re * re + im * im) * size
  imaginary = -im / square
  return re / square
}

/** y += (re + i im) x. A real x needs a real factor, and leaves the imaginary part of y alone. */
export function axpy(n: usize, re: f64, im: f64, x: usize, xIm: usize, y: usize, yIm: usize): void {
  const a = f64x2.splat(re)
  const end = x + ((n >> 1) << 4)
  if (!xIm) {
    for (; x < end; x += 16, y += 16) v128.store(y, plusProduct(v128.load(y), a, v128.load(x)))
    if (n & 1) addTo(y, re * load<f64>(x))
    return
  }
  const b = f64x2.splat(im)
  const minusB = f64x2.neg(b)
  for (; x < end; x += 16, y += 16) {
    const u = v128.load(x)
    const v = v128.load(x + xIm)
    v128.store(y, plusProduct(plusProduct(v128.load(y), a, u), minusB, v))
    v128.store(y + yIm, plusProduct(plusProduct(v128.load(y + yIm), a, v), b, u))
  }
  if (n & 1) {
    addTo(y, re * load<f64>(x) - im * load<f64>(x + xIm))
    addTo(y + yIm, re * load<f64>(x + xIm) + im * load<f64>(x))
  }
}

/** x *= re + i im. */
export function scale(n: usize, re: f64, im: f64, x: usize, xIm: usize): void {
  const end = x + (n << 3)
  if (!xIm) {
    const a = f64x2.splat(re)
    for (; x + 8 < end; x += 16) v128.store(x, f64x2.mul(a, v128.load(x)))
    if (n & 1) store<f64>(x, re * load<f64>(x))
    return
  }
  for (; x < end; x += 8) {
    const u = load<f64>(x)
    const v = load<f64>(x + xIm)
    store<f64>(x, re * u - im * v)
    store<f64>(x + xIm, re * v + im * u)
  }
}

function realDot(n: usize, x: usize, y: usize): f64 {
  let even = f64x2.splat(0)
  let odd = even
  for (const end = x + ((n >> 2) << 5); x < end; x += 32, y += 32) {
    even = plusProduct(even, v128.load(x), v128.load(y))
    odd = plusProduct(odd, v128.load(x, 16), v128.load(y, 16))
  }
  let sum = total(f64x2.add(even, odd))
  for (const end = x + ((n & 3) << 3); x < end; x += 8, y += 8) sum += load<f64>(x) * load<f64>(y)
  return sum
}

/** Σ xᵢ yᵢ, with x conjugated if asked. */
export function dot(n: usize, x: usize, xIm: usize, y: usize, yIm: usize, conjugate: bool): f64 {
  const sign: f64 = conjugate ? -1 : 1
  if (!xIm || !yIm) {
    imaginary = xIm ? sign * realDot(n, x + xIm, y) : yIm ? realDot(n, x, y + yIm) : 0
    return realDot(n, x, y)
  }
  let reRe = f64x2.splat(0)
  let reIm = reRe
  let imRe = reRe
  let imIm = reRe
  for (const end = x + ((n >> 1) << 4); x < end; x += 16, y += 16) {
    const a = v128.load(x)
    const b = v128.load(x + xIm)
    const u = v128.load(y)
    const v = v128.load(y + yIm)
    reRe = plusProduct(reRe, a, u)
    reIm = plusProduct(reIm, a, v)
    imRe = plusProduct(imRe, b, u)
    imIm = plusProduct(imIm, b, v)
  }
  let re = total(reRe) - sign * total(imIm)
  imaginary = total(reIm) + sign * total(imRe)
  if (n & 1) {
    re += load<f64>(x) * load<f64>(y) - sign * load<f64>(x + xIm) * load<f64>(y + yIm)
    imaginary += load<f64>(x) * load<f64>(y + yIm) + sign * load<f64>(x + xIm) * load<f64>(y)
  }
  return re
}

/** The largest |xᵢ| of real numbers, passing over NaN. */
export function largest(n: usize, x: usize): f64 {
  let best = f64x2.splat(0)
  for (const end = x + ((n >> 1) << 4); x < end; x += 16) best = f64x2.pmax(best, f64x2.abs(v128.load(x)))
  if (n & 1) best = f64x2.pmax(best, f64x2.abs(v128.load64_splat(x)))
  return max(f64x2.extract_lane(best, 0), f64x2.extract_lane(best, 1))
}

/** Exchanges two strided vectors of one matrix. */
export function swap(n: usize, x: usize, xStep: usize, y: usize, yStep: usize, im: usize): void {
  if (im) swap(n, x + im, xStep, y + im, yStep, 0)
  for (; n > 0; n--, x += xStep, y += yStep) {
    const kept = load<f64>(x)
    store<f64>(x, load<f64>(y))
    store<f64>(y, kept)
  }
}
