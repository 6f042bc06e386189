import { expect, it } from 'vitest'
import { kernelModule, moduleOf } from '@workers/linalg/kernels/compile'
import { PLAIN_BUILD } from '@workers/linalg/kernels/generated/binary'
import type { Kernels } from '@workers/linalg/kernels/instance'
import { naiveProduct, randomMatrix, relativeError } from './matrices'

it.each([
  ['that this engine runs', kernelModule],
  ['for engines without relaxed SIMD', () => moduleOf(PLAIN_BUILD)],
])('the build %s multiplies matrices', (_, compile) => {
  const memory = new WebAssembly.Memory({ initial: 32 })
  const { gemm, heapBase } = new WebAssembly.Instance(compile(), { env: { memory } }).exports as Kernels
  const n = 13
  const a = randomMatrix(n, n, true)
  const at = 16 * Math.ceil(heapBase() / 16)
  const [re, im, productRe, productIm] = [0, 1, 2, 3].map(
    (i) => new Float64Array(memory.buffer, at + 8 * i * n * n, n * n),
  )
  re.set(a.re)
  im.set(a.im!)
  const plane = 8 * n * n
  gemm(n, n, n, 1, at, plane, 8 * n, 8, at, plane, 8 * n, 8, at + 2 * plane, plane, 8 * n)
  expect(relativeError({ ...a, re: productRe, im: productIm }, naiveProduct(a, a))).toBeLessThan(1e-14)
})
