import { importOutlines } from '@shared/io/import/import-outlines'
import { NO_UNIT } from '@shared/io/import/phrases'
import type { ImportOptions } from '@shared/io/import/types'

export const read = (content: string | Uint8Array, options?: ImportOptions) =>
  importOutlines(typeof content === 'string' ? new TextEncoder().encode(content) : content, 'points.csv', options)

/** Those about the shape: most samples state no unit. */
export const doubtsOf = (content: string | Uint8Array) =>
  read(content).warnings.filter((warning) => warning !== NO_UNIT)

export const csv = (points: number[][], separator = ',') => points.map((point) => point.join(separator)).join('\n')

export const range = (count: number) => Array.from({ length: count }, (_, i) => i)

/** Both ends included; angles in degrees. */
export const arc = (x: number, y: number, radius: number, from: number, to: number, steps: number) =>
  range(steps + 1)
    .map((i) => ((from + ((to - from) * i) / steps) * Math.PI) / 180)
    .map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)])

export function cornersOf(content: string, options?: ImportOptions) {
  const { shape } = read(content, options).outlines[0]
  return shape.type === 'spline' ? (shape.corners ?? []) : shape.type
}
