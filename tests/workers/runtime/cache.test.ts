import { expect, test } from 'vitest'
import { Cache } from '@workers/runtime/cache'

test('a cache overruns its budget only for what is in use, and then drops the least recently used', () => {
  const cache = new Cache<number>(10, (weight) => weight)
  for (const key of ['a', 'b', 'c']) cache.add(key, 4)
  cache.releaseAll()
  expect(cache.get('a')).toBe(4)
  cache.add('d', 2)
  expect(['a', 'b', 'c', 'd'].map((key) => cache.get(key))).toEqual([4, undefined, 4, 2])
})

test('a cache drops what has long gone unused, though there is room', () => {
  const cache = new Cache<number>(Infinity, (weight) => weight, 3)
  for (const key of ['idle', 'used']) cache.add(key, 1)
  for (let round = 0; round < 4; round++) {
    cache.releaseAll()
    cache.get('used')
  }
  expect([cache.get('idle'), cache.get('used')]).toEqual([undefined, 1])
})
