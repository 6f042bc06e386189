import { createPinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { nextTick, watch } from 'vue'
import { parseDocument } from '@shared/document/parse'
import { cellPolygon } from '@shared/figures/body-grid/regions'
import { distance } from '@shared/geometry/vec'
import { GridService } from '@workers/grid-api'
import { toScreen } from '@renderer/canvas/viewport'
import { useGridStore } from '@renderer/features/grid/grid-store'
import { useGridSettingsStore } from '@renderer/features/grid/settings-store'
import { viewOfCell } from '@renderer/features/grid/zoom'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import { useWorkspaceStore } from '@renderer/ui/workspace-store'

const workers = vi.hoisted(() => ({ started: 0, solves: 0, api: null, die: null }))

vi.mock('@renderer/solver/connect-grid', () => ({
  connectToGridWorker(die) {
    workers.started++
    workers.die = die
    return { api: workers.api ?? new GridService(), terminate() {} }
  },
}))
vi.mock('@renderer/solver/connect', () => ({
  connectToWorker: () => ({ api: { solve: () => new Promise(() => workers.solves++) }, terminate() {} }),
}))

const strut = { name: 'Strut', shape: { type: 'ellipse', semiAxes: [1, 0.3] }, surface: { type: 'hard' } }
const rod = { name: 'Rod', shape: { type: 'circle', radius: 0.5 }, position: [9, 0], surface: { type: 'hard' } }
const BARE = { format: 1, wave: { wavenumber: 2 }, source: { type: 'plane', direction: 0 }, obstacles: [strut] }
const SMALL = { name: 'Mesh', type: 'grid', around: 32, outward: 8 }
const STUCK = { begin: () => new Promise(() => {}) }

let scenes, asked, grids, workspace
const settle = () => vi.advanceTimersByTimeAsync(100)

async function open(fields = {}) {
  scenes.load(structuredClone({ ...BARE, analyses: [SMALL], ...fields }))
  await settle()
}

beforeEach(() => {
  vi.useFakeTimers()
  setActivePinia(createPinia())
  Object.assign(workers, { started: 0, solves: 0, api: null })
  scenes = useSceneStore()
  workspace = useWorkspaceStore()
  useSolutionStore()
  asked = useGridSettingsStore()
  grids = useGridStore()
})
afterEach(() => void vi.useRealTimers())

test('each workspace computes only its own result', async () => {
  await open()
  scenes.editObstacle(0, 'move', (obstacle) => (obstacle.position = [1, 0]))
  await settle()
  expect([workspace.id, grids.state, workers.solves]).toEqual(['grid', 'ready', 0])

  workspace.id = 'scattering'
  await settle()
  expect(workers.solves).toBe(1)
  scenes.editObstacle(0, 'move', (obstacle) => (obstacle.position = [2, 0]))
  await settle()
  expect(grids.current).toBeNull()
  workspace.id = 'grid'
  await settle()
  expect(useSolutionStore().busy).toBe(false)
  expect(grids.current.grid.x[0]).toBeCloseTo(3, 12)
})

test('coarser grids come first, and only the last can be exported', async () => {
  const seen = []
  const note = () => grids.shown && seen.push([grids.shown.grid.around, grids.exportBlockedReason])
  watch(() => grids.shown, note, { flush: 'sync' })
  await open({ analyses: [{ ...SMALL, around: 128, outward: 12 }] })
  expect(seen[0][0]).toBeLessThan(128)
  expect(seen[0][1]).toMatch(/still being generated/)
  expect(seen.at(-1)).toEqual([128, null])
})

test('a drag is one undoable step, and ends on the grid of its last value', async () => {
  await open()
  scenes.beginGesture('change radius')
  for (const radius of [5, 6, 7, 8]) {
    asked.change('change radius', { radius })
    await nextTick()
  }
  scenes.endGesture()
  await settle()
  expect([grids.current.grid.settings.radius, workers.started]).toEqual([8, 1])
  scenes.undo()
  await settle()
  expect(scenes.document.analyses).toEqual([SMALL])
  expect(grids.current.grid.settings.radius).toBe(30)
})

test('an edit that does not concern the grid keeps it', async () => {
  await open()
  const before = grids.current
  scenes.edit('change wave', (draft) => (draft.wave = { wavenumber: 3 }))
  await settle()
  expect(grids.current).toBe(before)
})

test('a refusal names its setting, and the last good grid is not passed off as its answer', async () => {
  await open()
  asked.change('change radius', { radius: 0.5 })
  await settle()
  expect(grids.issues).toMatchObject([
    { path: ['radius'], message: expect.stringContaining('does not clear the body') },
  ])
  expect([grids.state, grids.current]).toEqual(['refused', null])
  expect(() => grids.finished()).toThrow('no grid for these settings')
  scenes.undo()
  expect([grids.state, grids.issues]).toEqual(['ready', []])
})

test('the first change adds an analysis with a name of its own, and choices that exclude each other do not pile up', () => {
  scenes.load({ ...BARE, analyses: [{ name: 'Grid 1', type: 'sweep', direction: '0:90:45' }] })
  asked.chooseTopology('c')
  asked.change('change', { wake: 16, firstHeight: 1e-3 })
  asked.askForYPlus()
  asked.chooseGenerator('winslow')
  expect(parseDocument(JSON.stringify(scenes.document)).analyses[1]).toEqual({
    name: 'Grid 2',
    type: 'grid',
    topology: 'o',
    generator: 'winslow',
    yPlus: 1,
    reynolds: 1e6,
  })
})

test('the chosen obstacle stays chosen when it is renamed or another goes, and no other takes its place', async () => {
  await open({ obstacles: [strut, rod, { ...strut, name: 'Far strut', position: [0, 9] }] })
  asked.chooseObstacle(1)
  scenes.editObstacle(1, 'rename', (obstacle) => (obstacle.name = 'Pile'))
  scenes.edit('delete', (draft) => draft.obstacles.shift())
  await settle()
  expect(grids.current.grid.x[0]).toBeCloseTo(9.5, 12)
  scenes.edit('delete', (draft) => draft.obstacles.shift())
  await settle()
  expect([grids.state, grids.shown]).toEqual(['refused', null])
  expect(grids.issues[0].message).toBe('the scene has no obstacle "Pile" to grid')
})

test('a worker that is stuck on an old order is replaced, and one that dies is reported', async () => {
  workers.api = STUCK
  await open()
  workers.api = null
  asked.change('change radius', { radius: 9 })
  await vi.advanceTimersByTimeAsync(2000)
  expect(grids.current.grid.settings.radius).toBe(9)

  workers.api = STUCK
  await open()
  workers.die(new Error('The grid generator stopped unexpectedly.'))
  expect([grids.state, grids.issues[0].message]).toEqual(['failed', 'The grid generator stopped unexpectedly.'])
  workers.api = null
  grids.generate()
  await settle()
  expect(grids.state).toBe('ready')
})

test('the zoom to a cell opens a first cell of a millionth of the chord, far from the origin', async () => {
  await open({
    obstacles: [{ ...strut, position: [500, 300] }],
    analyses: [{ ...SMALL, outward: 32, firstHeight: 2e-6 }],
  })
  const { grid } = grids.current
  const view = viewOfCell({ centre: { x: 0, y: 0 }, scale: 1, width: 700, height: 600 }, grid, 5)
  const [foot, , , head] = cellPolygon(grid, 5).map((corner) => toScreen(view, corner))
  expect(distance(foot, head)).toBeGreaterThan(10)
  expect(distance(foot, { x: 350, y: 300 })).toBeLessThan(20)
})
