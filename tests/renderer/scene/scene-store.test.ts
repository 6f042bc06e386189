import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, test } from 'vitest'
import { physicsKey } from '@shared/model/physics-key'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { checkScene } from '@shared/document/check'

let scenes, selection
const moveTo = (x) => scenes.editObstacle(0, 'move', (obstacle) => (obstacle.position = [x, 0]))

beforeEach(() => {
  setActivePinia(createPinia())
  scenes = useSceneStore()
  selection = useSelectionStore()
  scenes.addObstacle({ type: 'circle', radius: 1 }, [0, 0])
  scenes.addObstacle({ type: 'circle', radius: 2 }, [9, 0])
})

test('new obstacles are valid, named apart and selected', () => {
  expect(checkScene(scenes.scene).obstacles.map(({ name }) => name)).toEqual(['Circle 1', 'Circle 2'])
  expect(selection.items).toEqual([{ kind: 'obstacle', index: 1 }])
})

test('an edit shares what it did not change, and nothing changes a scene but an edit', () => {
  const before = scenes.scene
  moveTo(3)
  expect(before.obstacles[0].position).toEqual([0, 0])
  expect(scenes.scene.obstacles[1]).toBe(before.obstacles[1])
  expect(() => (scenes.scene.obstacles[0].position[0] = 4)).toThrow(TypeError)
})

test('undo brings back what was deleted, selected as it was; a new edit ends redo', () => {
  const before = scenes.scene
  scenes.removeSelected()
  const after = scenes.scene
  scenes.undo()
  expect(scenes.scene).toBe(before)
  expect(selection.single).toEqual({ kind: 'obstacle', index: 1 })
  scenes.redo()
  expect(scenes.scene).toBe(after)
  expect(selection.items).toEqual([])
  scenes.undo()
  moveTo(1)
  expect(scenes.redoLabel).toBeUndefined()
})

test('a gesture is one step, and a cancelled one is none', () => {
  const before = scenes.scene
  scenes.beginGesture('drag')
  for (const x of [1, 2, 3]) moveTo(x)
  scenes.endGesture()
  scenes.beginGesture('second drag')
  moveTo(4)
  scenes.cancelGesture()
  expect(scenes.scene.obstacles[0].position).toEqual([3, 0])
  expect(scenes.undoLabel).toBe('drag')
  scenes.undo()
  expect(scenes.scene).toBe(before)
})

test('an edit that changes nothing leaves no step', () => {
  scenes.editObstacle(0, 'rename', (obstacle) => (obstacle.name = 'Circle 1'))
  expect(scenes.undoLabel).toBe('add circle')
})

test('renaming keeps a result current, and moving does not', () => {
  const key = physicsKey(scenes.scene)
  scenes.editObstacle(0, 'rename', (obstacle) => (obstacle.name = 'Mast'))
  expect(physicsKey(scenes.scene)).toBe(key)
  moveTo(1e-9)
  expect(physicsKey(scenes.scene)).not.toBe(key)
})
