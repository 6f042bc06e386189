/** Nodes and weights on [0, 1]. */
export interface Quadrature {
  nodes: Float64Array
  weights: Float64Array
}

/** Legendre's P_n(x) and P_{n−1}(x). */
export function legendre(n: number, x: number): [number, number] {
  let current = 1
  let previous = 0
  for (let j = 0; j < n; j++) {
    const next = ((2 * j + 1) * x * current - j * previous) / (j + 1)
    previous = current
    current = next
  }
  return [current, previous]
}

/** Keeps the value for each whole number, since the same few rules are asked for again and again. */
export function tabulated<T>(make: (n: number) => T): (n: number) => T {
  const table: T[] = []
  return (n) => (table[n] ??= make(n))
}

/** The rule of `count` points that is exact to degree 2·count − 1. */
export const gaussLegendre = tabulated((count): Quadrature => {
  const slope = (x: number): number => {
    const pair = legendre(count, x)
    return (count * (pair[1] - x * pair[0])) / (1 - x * x)
  }
  const roots = Float64Array.from({ length: count }, (_, i) => {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5))
    for (let step = 0; step < 5; step++) x -= legendre(count, x)[0] / slope(x)
    return x
  })
  return { nodes: roots.map((x) => (x + 1) / 2), weights: roots.map((x) => 1 / ((1 - x * x) * slope(x) ** 2)) }
})

/** The rule of degree + 1 points, both ends among them, that is exact to degree 2·degree − 1. */
export const gaussLobatto = tabulated((degree): Quadrature => {
  const roots = Float64Array.from({ length: degree + 1 }, (_, i) => {
    let x = -Math.cos((Math.PI * i) / degree)
    for (let step = 0; step < 8; step++) {
      const [p, below] = legendre(degree, x)
      x -= (x * p - below) / ((degree + 1) * p)
    }
    return x
  })
  return {
    nodes: roots.map((x) => (x + 1) / 2),
    weights: roots.map((x) => 1 / (degree * (degree + 1) * legendre(degree, x)[0] ** 2)),
  }
})
