import { Redo2, Trash2, Undo2 } from '@lucide/vue'
import type { Item } from '../scene/items'
import { useSceneStore } from '../stores/scene'
import { useSelectionStore } from '../stores/selection'
import type { Command } from './command'

export const EDIT_COMMANDS = {
  undo: {
    label: 'Undo',
    icon: Undo2,
    shortcuts: ['Mod+Z'],
    describe: () => `Undo ${useSceneStore().undoLabel ?? ''}`.trim(),
    enabled: () => useSceneStore().undoLabel !== undefined,
    run: () => useSceneStore().undo(),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    describe: () => `Redo ${useSceneStore().redoLabel ?? ''}`.trim(),
    enabled: () => useSceneStore().redoLabel !== undefined,
    run: () => useSceneStore().redo(),
  },
  delete: {
    label: 'Delete',
    icon: Trash2,
    shortcuts: ['Delete', 'Backspace'],
    enabled: () => !useSceneStore().inGesture && useSelectionStore().items.some(({ kind }) => kind !== 'source'),
    run: () => useSceneStore().removeSelected(),
  },
  'select-all': {
    label: 'Select all obstacles',
    shortcuts: ['Mod+A'],
    enabled: () => useSceneStore().scene.obstacles.length > 0,
    run: () =>
      useSelectionStore().select(
        useSceneStore().scene.obstacles.map((_, index): Item => ({ kind: 'obstacle', index })),
      ),
  },
} satisfies Record<string, Command>

export const EDIT_MENUS: { menu: 'Edit' | 'Arrange'; groups: string[][] }[] = [
  {
    menu: 'Edit',
    groups: [
      ['undo', 'redo'],
      ['select-all', 'delete'],
    ],
  },
]
