import { luFactor, multiply } from '@workers/linalg/dense'
import type { Matrix } from '@workers/linalg/matrix'

export interface KernelRate {
  name: string
  size: number
  /** Billions of real operations a second, including the copies into and out of the kernels' memory. */
  gigaflops: number
}

function randomMatrix(size: number, isComplex: boolean): Matrix {
  const plane = (): Float64Array => new Float64Array(size * size).map(() => Math.random() - 0.5)
  return { rows: size, columns: size, re: plane(), im: isComplex ? plane() : null }
}

/** A², with the loops in the order that suits row-major storage. */
function plainSquare({ rows: n, re: a }: Matrix): Float64Array {
  const c = new Float64Array(n * n)
  for (let i = 0; i < n; i++) {
    for (let p = 0; p < n; p++) {
      const factor = a[i * n + p]
      for (let j = 0; j < n; j++) c[i * n + j] += factor * a[p * n + j]
    }
  }
  return c
}

const square = (a: Matrix): Matrix => multiply(a, a)

/** `flops` is the operation count over size³. */
const CASES = [
  { name: 'real product, plain JavaScript', sizes: [256], isComplex: false, flops: 2, run: plainSquare },
  { name: 'real product', sizes: [32, 96, 256, 1000], isComplex: false, flops: 2, run: square },
  { name: 'complex product', sizes: [32, 96, 500], isComplex: true, flops: 8, run: square },
  { name: 'real LU', sizes: [96, 1000], isComplex: false, flops: 2 / 3, run: luFactor },
  { name: 'complex LU', sizes: [96, 1000], isComplex: true, flops: 8 / 3, run: luFactor },
]

function bestSeconds(run: () => unknown): number {
  let best = Infinity
  const deadline = performance.now() + 100
  for (let runs = 0; runs < 2 || performance.now() < deadline; runs++) {
    const start = performance.now()
    run()
    best = Math.min(best, performance.now() - start)
  }
  return best / 1000
}

/** The best of repeated runs of each dense kernel, after a plain JavaScript loop. Takes a few seconds. */
export function benchmarkKernels(): KernelRate[] {
  return CASES.flatMap(({ name, sizes, isComplex, flops, run }) =>
    sizes.map((size) => {
      const matrix = randomMatrix(size, isComplex)
      return { name, size, gigaflops: (flops * size ** 3) / bestSeconds(() => run(matrix)) / 1e9 }
    }),
  )
}
