import { expect, test } from 'vitest'
import { receiverPlaces } from '@shared/geometry/receivers'

const near = (...places) => places.map(([x, y]) => ({ x: expect.closeTo(x, 12), y: expect.closeTo(y, 12) }))

test('a line and an arc include both ends, and a circle does not repeat one', () => {
  expect(receiverPlaces({ type: 'line', count: 3, from: [0, 1], to: [4, 3] })).toEqual(near([0, 1], [2, 2], [4, 3]))
  const arc = { type: 'arc', count: 3, centre: [1, 0], radius: 2, from: 0, to: 180 } as const
  expect(receiverPlaces(arc)).toEqual(near([3, 0], [1, 2], [-1, 0]))
  expect(receiverPlaces({ ...arc, count: 4, to: -360 })).toEqual(near([3, 0], [1, -2], [-1, 0], [1, 2]))
})
