import { ClipboardPaste, Copy, CopyPlus, Scissors } from '@lucide/vue'
import { InputError } from '@shared/input-error'
import { parseScene } from '@shared/document/parse'
import { serialiseScene } from '@shared/document/serialise'
import { defaultSize } from '@renderer/canvas/ruling'
import { host } from '@renderer/host'
import { shifting } from '@renderer/scene/arrange'
import { copiesOf, groupBounds, groupOf, stepToFreePlace, withGroup, type Group } from '@renderer/scene/copies'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useViewStore } from '@renderer/canvas/view-store'
import type { Command } from '@renderer/ui/commands/command'
import { canCopy, isAtRest } from '@renderer/scene/conditions'

const selected = (): Group => groupOf(useSceneStore().scene, useSelectionStore().items)

/** As a scene file's text, so that it can be pasted in another window or an editor. */
function copy(): Promise<void> {
  const { format, wave, source } = useSceneStore().scene
  return host.copyText(serialiseScene({ format, wave, source, ...selected() }))
}

/** Pastes at the original position if that is free, and otherwise close by. */
function place(label: string, group: Group): void {
  const scenes = useSceneStore()
  const views = useViewStore()
  const step = stepToFreePlace(scenes.scene, groupBounds(group), defaultSize(views.viewport) / 2)
  const copies = copiesOf(group, [shifting(step)])
  const { scene, items } = withGroup(scenes.scene, copies)
  scenes.put(label, scene)
  useSelectionStore().select(items)
  views.reveal(groupBounds(copies))
}

function readGroup(text: string): Group {
  try {
    const { obstacles, probes = [] } = parseScene(text)
    if (obstacles.length + probes.length > 0) return { obstacles, probes }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    if (text.includes('"obstacles"')) throw error
  }
  throw new Error('The clipboard holds no obstacles or probes.')
}

export const CLIPBOARD_COMMANDS = {
  cut: {
    label: 'Cut',
    icon: Scissors,
    shortcuts: ['Mod+X'],
    enabled: canCopy,
    async run(): Promise<void> {
      const { items } = useSelectionStore()
      await copy()
      if (items === useSelectionStore().items && isAtRest()) useSceneStore().removeSelected('cut')
    },
  },
  copy: { label: 'Copy', icon: Copy, shortcuts: ['Mod+C'], enabled: canCopy, run: copy },
  paste: {
    label: 'Paste',
    icon: ClipboardPaste,
    shortcuts: ['Mod+V'],
    enabled: isAtRest,
    async run(): Promise<void> {
      const group = readGroup(await host.pasteText())
      if (isAtRest()) place('paste', group)
    },
  },
  duplicate: {
    label: 'Duplicate',
    icon: CopyPlus,
    shortcuts: ['Mod+D'],
    enabled: canCopy,
    run: () => place('duplicate', selected()),
  },
} satisfies Record<string, Command>
