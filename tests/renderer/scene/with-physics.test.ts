import { expect, test } from 'vitest'
import { withPhysicsOf } from '@renderer/scene/with-physics'

const rod = (name, x, radius = 1) => ({
  name,
  shape: { type: 'circle', radius },
  position: [x, 0],
  surface: { type: 'hard' },
})
const sceneOf = (...obstacles) => ({
  format: 1,
  wave: { wavenumber: 1 },
  source: { type: 'plane', direction: 0 },
  obstacles,
})
const earlier = sceneOf(rod('A', 0), rod('B', 5, 2))

test.each([
  ['swapped', [rod('B', 0), rod('A', 5, 2)], ['B', 'A']],
  ['given after the first was deleted', [rod('Last', 5, 2)], ['A', 'Last']],
  ['of a newcomer', [rod('B', 5, 2), rod('New', 9, 3)], ['A', 'B']],
  ['of the moved and the resized', [rod('Moved', -3), rod('Resized', 5, 3), rod('New', 20, 4)], ['Moved', 'Resized']],
  ['of one changed in every way', [rod('A', 0), rod('Changed', 9, 3)], ['A', 'Changed']],
])('names stay with their obstacles: %s', (_, present, [first, second]) => {
  expect(withPhysicsOf(sceneOf(...present), earlier)).toEqual(sceneOf(rod(first, 0), rod(second, 5, 2)))
})

test('every physical field is the earlier scene’s, and every label the present one’s', () => {
  const present = { ...earlier, name: 'Now', geometry: 'axisymmetric', probes: [[9, 9]] }
  const restored = withPhysicsOf(present, { ...earlier, name: 'Then', description: 'Deleted since' })
  expect(restored).toStrictEqual({ ...earlier, name: 'Now' })
})
