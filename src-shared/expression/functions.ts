/** A value with its derivative in t. */
export interface Dual {
  value: number
  slope: number
}

export interface Operation {
  arity: 1 | 2
  evaluate(a: Dual, b: Dual): Dual
  /** The value alone, which allocates nothing. */
  value(a: number, b: number): number
  /** Zero wherever the operation is not smooth. */
  kink?(a: Dual, b: Dual): Dual
}

const dual = (value: number, slope: number): Dual => ({ value, slope })
/** A constant argument has no slope, even where the function's derivative is infinite. */
const chain = (derivative: number, slope: number): number => (slope === 0 ? 0 : derivative * slope)
const itself = (a: Dual): Dual => a
const difference = (a: Dual, b: Dual): Dual => dual(a.value - b.value, a.slope - b.slope)
const unitGap = (a: Dual): Dual => dual(1 - a.value ** 2, -2 * a.value * a.slope)
/** sin(pi) is 1e-16 rather than zero, which a root would magnify, or refuse if negative. */
const snapped = (x: number): number => (Math.abs(x) < 4e-15 ? 0 : x)

function unary(f: (x: number) => number, derivative: (x: number) => number, kink?: Operation['kink']): Operation {
  return { arity: 1, value: f, evaluate: (a) => dual(f(a.value), chain(derivative(a.value), a.slope)), kink }
}

function binary(value: Operation['value'], evaluate: Operation['evaluate'], kink?: Operation['kink']): Operation {
  return { arity: 2, value, evaluate, kink }
}

const power = binary(
  (a, b) => (b === 2 ? a * a : (Number.isInteger(b) ? a : snapped(a)) ** b),
  (a, b) => {
    const base = Number.isInteger(b.value) ? a.value : snapped(a.value)
    const value = base ** b.value
    return dual(value, chain(b.value * base ** (b.value - 1), a.slope) + chain(value * Math.log(base), b.slope))
  },
  (a, b) => (b.slope === 0 && Number.isInteger(b.value) ? dual(1, 0) : a),
)

export const BINARY: Record<string, Operation> = {
  '+': binary(
    (a, b) => a + b,
    (a, b) => dual(a.value + b.value, a.slope + b.slope),
  ),
  '-': binary((a, b) => a - b, difference),
  '*': binary(
    (a, b) => a * b,
    (a, b) => dual(a.value * b.value, a.slope * b.value + a.value * b.slope),
  ),
  '/': binary(
    (a, b) => a / b,
    (a, b) => dual(a.value / b.value, (a.slope * b.value - a.value * b.slope) / b.value ** 2),
  ),
  '^': power,
}

export const CONSTANTS: Record<string, number> = { pi: Math.PI, e: Math.E }

const logarithm = unary(Math.log, (x) => 1 / x)
const root = (x: number): number => Math.sqrt(snapped(x))

export const FUNCTIONS: Record<string, Operation> = {
  sin: unary(Math.sin, Math.cos),
  cos: unary(Math.cos, (x) => -Math.sin(x)),
  tan: unary(Math.tan, (x) => Math.cos(x) ** -2),
  asin: unary(Math.asin, (x) => 1 / Math.sqrt(1 - x * x), unitGap),
  acos: unary(Math.acos, (x) => -1 / Math.sqrt(1 - x * x), unitGap),
  atan: unary(Math.atan, (x) => 1 / (1 + x * x)),
  atan2: binary(
    Math.atan2,
    (y, x) =>
      dual(Math.atan2(y.value, x.value), (x.value * y.slope - y.value * x.slope) / (x.value ** 2 + y.value ** 2)),
    itself,
  ),
  sinh: unary(Math.sinh, Math.cosh),
  cosh: unary(Math.cosh, Math.sinh),
  tanh: unary(Math.tanh, (x) => Math.cosh(x) ** -2),
  exp: unary(Math.exp, Math.exp),
  log: logarithm,
  ln: logarithm,
  log10: unary(Math.log10, (x) => Math.LOG10E / x),
  sqrt: unary(root, (x) => 0.5 / root(x), itself),
  cbrt: unary(
    (x) => Math.cbrt(snapped(x)),
    (x) => Math.cbrt(x) ** -2 / 3,
    itself,
  ),
  pow: power,
  abs: unary(Math.abs, Math.sign, itself),
  sign: unary(Math.sign, () => 0, itself),
  min: binary(Math.min, (a, b) => (a.value < b.value ? a : b), difference),
  max: binary(Math.max, (a, b) => (a.value > b.value ? a : b), difference),
}
