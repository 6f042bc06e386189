export interface Complex {
  readonly re: number
  readonly im: number
}

export const complex = (re: number, im = 0): Complex => ({ re, im })
export const expi = (angle: number): Complex => complex(Math.cos(angle), Math.sin(angle))
export const plus = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im)
export const minus = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im)
export const times = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re)
export const scaled = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor)
export const modulus = (a: Complex): number => Math.hypot(a.re, a.im)

/** a/b, scaled first so that |b|² cannot overflow. */
export function over(a: Complex, b: Complex): Complex {
  const size = Math.max(Math.abs(b.re), Math.abs(b.im))
  const re = b.re / size
  const im = b.im / size
  const square = (re * re + im * im) * size
  return complex((a.re * re + a.im * im) / square, (a.im * re - a.re * im) / square)
}

export const inverse = (a: Complex): Complex => over(complex(1), a)
export const conjugate = (a: Complex): Complex => complex(a.re, -a.im)
export const squared = (a: Complex): Complex => times(a, a)
export const exponential = (a: Complex): Complex => scaled(expi(a.im), Math.exp(a.re))
export const timesI = (a: Complex): Complex => complex(-a.im, a.re)

/** The root whose real part is not negative. On the negative real axis it is i times a positive number. */
export function squareRoot(a: Complex): Complex {
  const larger = Math.sqrt((modulus(a) + Math.abs(a.re)) / 2)
  const smaller = larger && Math.abs(a.im) / (2 * larger)
  const sign = a.im < 0 ? -1 : 1
  return a.re >= 0 ? complex(larger, sign * smaller) : complex(smaller, sign * larger)
}
