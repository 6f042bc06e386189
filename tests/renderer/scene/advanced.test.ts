import { boundaryChoices } from '@renderer/features/properties/solver-choices'
import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { problemOf } from '@shared/model/problem'
import { checkScene } from '@shared/document/check'
import { settingsIssues } from '@shared/model/capabilities'
import { layoutIssues } from '@shared/model/layout'
import {
  advancedChanges,
  BOUNDARY_KINDS,
  enclosedSources,
  initialBoundary,
  resetAdvanced,
  setAdvanced,
  setMethod,
  setObstacleGrid,
  setScheme,
} from '@renderer/scene/advanced'
import { arranged, shifting } from '@renderer/scene/arrange'
import { placeInside } from '@renderer/scene/enclosed'
import { issuesOf, itemOfIssue } from '@renderer/scene/issues'
import { removeItems } from '@renderer/scene/items'
import { draftOf } from '@renderer/solver/drafter'

const soft = (shape, position = [0, 0]) => ({ shape, position, surface: { type: 'soft' } })
const plain = {
  format: 1,
  wave: { wavenumber: 2 },
  source: { type: 'plane', direction: 0 },
  obstacles: [soft({ type: 'circle', radius: 1 }), soft({ type: 'circle', radius: 1 }, [4, 0])],
}
const edit = (scene, change) => produce(scene, (draft) => void change(draft))

describe('advanced settings', () => {
  test('a change of scheme leaves a mix that the solver takes', () => {
    const central = edit({ ...plain, solver: { order: 9, grid: 'controlled' } }, (draft) => setScheme(draft, 'central'))
    const patch = edit({ ...plain, solver: { scheme: 'central', grid: 'winslow' } }, (draft) =>
      setScheme(draft, 'patch'),
    )
    expect([central, patch].map(problemOf).flatMap(settingsIssues)).toEqual([])
    expect(patch).toStrictEqual(plain)
  })

  test.each(Object.values(BOUNDARY_KINDS))('$label starts valid', ({ initial }) => {
    expect(checkScene(edit(plain, (draft) => setAdvanced(draft, { boundary: initial }))).solver.boundary).toEqual(
      initial,
    )
  })

  test('changes are named, and a reset undoes them and nothing else', () => {
    const before = { ...plain, solver: { tolerance: 0.01 } }
    const changed = edit(before, (draft) => {
      setAdvanced(draft, {
        scheme: 'central',
        order: 4,
        grid: 'amsden-hirt',
        boundary: { type: 'dtn' },
        coupling: 'jacobi',
      })
      setObstacleGrid(draft.obstacles[1], { rays: 60 })
      draft.source = enclosedSources(before)
    })
    expect(advancedChanges(changed)).toEqual(['scheme', 'order', 'generator', 'boundary', 'coupling', 'source', 'grid'])
    expect(edit(changed, resetAdvanced)).toStrictEqual(before)
    expect(advancedChanges({ ...plain, solver: { scheme: 'patch', boundary: { type: 'auto' } } })).toEqual([])
  })
})

describe('enclosed sources', () => {
  test.each([
    { type: 'circle', radius: 1e-3 },
    { type: 'path', d: 'M 0 0 H 1 V 0.004 H 0.004 V 0.996 H 1 V 1 H 0 Z' },
    { type: 'curve', x: 'cos(t)+0.65*cos(2*t)', y: '1.5*sin(t)' },
  ])('are placed inside a $type, each somewhere new', (shape) => {
    const obstacle = { ...soft(shape, [30, -2]), rotation: 20 }
    const positions = []
    for (let i = 0; i < 4; i++) positions.push(placeInside(obstacle, positions))
    expect(layoutIssues({ ...plain, obstacles: [obstacle], source: { type: 'enclosed', positions } })).toEqual([])
    expect(new Set(positions.map(String)).size).toBe(4)
  })

  const scene = {
    ...plain,
    source: {
      type: 'enclosed',
      positions: [
        [0.2, 0],
        [4.2, 0],
      ],
    },
  }

  test('stay sound when checked again, and one that strays is named', () => {
    expect([issuesOf(scene), issuesOf(scene)]).toEqual([[], []])
    const strayed = arranged(scene, [{ kind: 'source', index: 1 }], shifting({ x: 2, y: 0 }))
    expect(issuesOf(strayed).map(itemOfIssue)).toEqual([{ kind: 'source', index: 1 }])
  })

  test('move with their obstacle', () => {
    const moved = arranged(scene, [{ kind: 'obstacle', index: 1 }], shifting({ x: 0, y: 3 }))
    expect(moved.source.positions).toEqual([
      [0.2, 0],
      [4.2, 3],
    ])
  })

  test('can be deleted down to the last', () => {
    const without = (...indices) =>
      edit(scene, (draft) =>
        removeItems(
          draft,
          indices.map((index) => ({ kind: 'source', index })),
        ),
      ).source.positions
    expect([without(0), without(0, 1)]).toEqual([[[4.2, 0]], [[0.2, 0]]])
  })
})

describe('marching', () => {
  const single = { ...plain, obstacles: plain.obstacles.slice(0, 1) }
  const marched = { ...single, solver: { method: 'time-domain', integrator: 'leapfrog', stepsPerPeriod: 90 } }

  test('every boundary on offer is one that the solver takes', () => {
    const types = boundaryChoices(marched).flatMap(({ value, disabled }) => (disabled ? [] : value))
    expect(types).toEqual(['auto', 'dtn', 'bayliss-turkel', 'feng', 'sommerfeld', 'johnsen-lynch'])
    for (const type of types) {
      const scene = edit(marched, (draft) => setAdvanced(draft, { boundary: initialBoundary(type, marched) }))
      expect(settingsIssues(problemOf(scene))).toEqual([])
    }
  })

  test('a change of method drops what the new one cannot take', () => {
    const withKarp = { ...single, solver: { boundary: { type: 'karp', terms: 8 } } }
    expect(edit(withKarp, (draft) => setMethod(draft, 'time-domain')).solver).toEqual({ method: 'time-domain' })
    expect(edit(marched, (draft) => setMethod(draft, 'auto')).solver).toEqual({ method: 'auto' })
  })

  test('a draft does not march, and leaves the scene as it is', () => {
    expect(draftOf(marched).solver).toEqual({ method: 'finite-difference', tolerance: 0.01 })
    expect(marched.solver).toEqual({ method: 'time-domain', integrator: 'leapfrog', stepsPerPeriod: 90 })
  })
})
