import { expect, test } from 'vitest'
import { describeFailure } from '@renderer/solver/failure'
import { formatLevel, levelOf } from '@shared/results/levels'

/** In a pattern whose root mean square is 1. */
const shown = (size, error) => formatLevel(levelOf([0, size], 2 * Math.PI, error))

test('a level loses digits as it sinks toward the error, and is only bounded once it is lost in it', () => {
  expect([1, 1e-2, 1e-3, 0].map((size) => shown(size, 1e-4))).toEqual(['7.98', '−32.0', '−52', '< −72'])
})

test('a want of memory is named, with what to do about it', () => {
  for (const allocate of [
    () => new ArrayBuffer(2 ** 50),
    () => new WebAssembly.Memory({ initial: 1, maximum: 1 }).grow(1),
  ]) {
    expect.assertions(3)
    try {
      allocate()
    } catch (error) {
      expect(describeFailure(error)).toMatch(/^Out of memory.*looser tolerance/)
    }
  }
  expect(describeFailure(new TypeError('it broke'))).toMatch(/^It broke\. Your scene is unharmed/)
})
