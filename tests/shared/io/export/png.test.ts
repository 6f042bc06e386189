import { crc32 } from 'node:zlib'
import { expect, test } from 'vitest'
import { withResolution } from '@shared/io/export/png'

const ONE_PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

test('a PNG gains one pHYs chunk, in pixels per metre, and is otherwise unchanged', () => {
  const png = Buffer.from(withResolution(withResolution(ONE_PIXEL, 72), 254))
  const chunk = png.subarray(33, 54)
  expect(chunk.toString('latin1', 4, 8)).toBe('pHYs')
  expect([chunk.readUInt32BE(8), chunk.readUInt32BE(12), chunk[16]]).toEqual([10_000, 10_000, 1])
  expect(chunk.readUInt32BE(17)).toBe(crc32(chunk.subarray(4, 17)))
  expect(Buffer.concat([png.subarray(0, 33), png.subarray(54)])).toEqual(ONE_PIXEL)
})
