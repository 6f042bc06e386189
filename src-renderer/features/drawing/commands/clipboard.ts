import { ClipboardPaste, Copy, CopyPlus, Scissors } from '@lucide/vue'
import { InputError } from '@shared/input-error'
import { serialiseScene } from '@shared/document/serialise'
import { defaultSize } from '@renderer/canvas/ruling'
import { host } from '@renderer/host'
import { shifting } from '@renderer/scene/arrange'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useViewStore } from '@renderer/canvas/view-store'
import type { Command } from '@renderer/ui/commands/command'
import { canCopy, isAtRest } from '@renderer/scene/conditions'
import type { SceneDocument } from '@shared/document/document'
import { parseDocument } from '@shared/document/parse'
import { resolve } from '@shared/document/resolve'
import { adopted, excerptOf, putCopies } from '@renderer/scene/copied-formulas'
import { copiesOf, groupBounds, groupOf, stepToFreePlace, withGroup } from '@renderer/scene/copies'
import { vec } from '@shared/geometry/vec'
import { roundUpNicely } from '@shared/units/rounding'
import { widthOf } from '@renderer/scene/extents'

const selected = (): SceneDocument => excerptOf(useSelectionStore().items)

/** As a scene file's text, so that it can be pasted in another window or an editor. */
function copy(): Promise<void> {
  return host.copyText(serialiseScene(selected()))
}

/** Pastes at the original position if that is free, and otherwise close by. */
function place(label: string, excerpt: SceneDocument): void {
  const { obstacles, probes = [] } = resolve(excerpt)
  const group = { obstacles, probes }
  const scenes = useSceneStore()
  const views = useViewStore()
  const step = stepToFreePlace(scenes.scene, groupBounds(group), defaultSize(views.viewport) / 2)
  const copies = copiesOf(group, [shifting(step)])
  const { scene, items } = withGroup(scenes.scene, copies)
  putCopies(label, scene, excerpt)
  useSelectionStore().select(items)
  views.reveal(groupBounds(copies))
}

/** Copies of parts stay in their obstacle, beside the originals. */
function duplicate(): void {
  const scenes = useSceneStore()
  const selection = useSelectionStore()
  const group = groupOf(scenes.scene, selection.items)
  if (group.host === undefined) return place('duplicate', selected())
  const step = vec(roundUpNicely(1.2 * widthOf(groupBounds(group))), 0)
  const { scene, items } = withGroup(scenes.scene, copiesOf(group, [shifting(step)]))
  scenes.put('duplicate', scene)
  selection.select(items)
}

function readExcerpt(text: string): SceneDocument {
  try {
    const excerpt = parseDocument(text)
    if (excerpt.obstacles.length > 0 || excerpt.probes?.length) return excerpt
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
      const excerpt = readExcerpt(await host.pasteText())
      if (isAtRest()) place('paste', adopted(excerpt))
    },
  },
  duplicate: {
    label: 'Duplicate',
    icon: CopyPlus,
    shortcuts: ['Mod+D'],
    enabled: canCopy,
    run: duplicate,
  },
} satisfies Record<string, Command>
