import { defineStore } from 'pinia'
import { computed, shallowRef, watchEffect } from 'vue'
import { SCENE_FILE, type FileRef, type NamedBytes } from '../../src-shared/host'
import { parseScene } from '../../src-shared/scene/parse'
import type { Scene } from '../../src-shared/scene/schema'
import { serialiseScene } from '../../src-shared/scene/serialise'
import { host } from '../host'
import { fileStem } from '../host/file-name'
import { EXAMPLES } from '../scene/examples'
import { useNoticeStore } from './notices'
import { useSceneStore } from './scene'
import { useSolutionStore } from './solution'
import { useToolStore } from './tool'
import { useViewStore } from './view'

/** A dropped file has only a name, so saving it asks where. */
type Origin = FileRef | { name: string }

/** The scene as a file: where it came from, and whether it has changed since. */
export const useDocumentStore = defineStore('document', () => {
  const scenes = useSceneStore()
  const file = shallowRef<Origin | null>(null)
  const saved = shallowRef(scenes.scene)
  const edited = computed(() => scenes.scene !== saved.value)
  const title = computed(() => scenes.scene.name || file.value?.name.replace(/(\.scene)?\.json$/i, '') || 'Untitled')

  function show(scene: Scene, source: Origin | null): void {
    useToolStore().choose('select')
    scenes.load(scene)
    saved.value = scenes.scene
    file.value = source
    useViewStore().fit()
    useSolutionStore().startOver()
  }

  /** Shows another scene, unless the user wants to keep unsaved work. */
  async function replace(scene: Scene, source: Origin | null = null): Promise<void> {
    const choice = edited.value ? await host.askAboutUnsaved(title.value) : 'discard'
    if (choice === 'cancel' || (choice === 'save' && !(await save()))) return
    useNoticeStore().dismiss()
    show(scene, source)
  }

  async function adopt({ bytes, ...source }: NamedBytes): Promise<void> {
    await replace(parseScene(bytes), source)
  }

  async function open(): Promise<void> {
    const opened = await host.openFile(SCENE_FILE)
    if (opened) await adopt(opened)
  }

  /** Gives false if the user backed out. */
  async function saveTo(target: FileRef | null): Promise<boolean> {
    const { scene } = scenes
    const content = serialiseScene(scene)
    const suggestedName = `${fileStem(title.value)}.scene.json`
    if (target) await host.save(target, content)
    const written = target ?? (await host.saveAs({ suggestedName, type: SCENE_FILE, content }))
    if (!written) return false
    file.value = written
    saved.value = scene
    useNoticeStore().show({ tone: 'success', title: `Saved ${written.name}` })
    return true
  }

  const save = (): Promise<boolean> => saveTo(file.value && 'id' in file.value ? file.value : null)
  const saveAs = (): Promise<boolean> => saveTo(null)

  show(EXAMPLES[0], null)
  watchEffect(() => host.setDocument({ title: title.value, edited: edited.value }))

  return { title, edited, replace, adopt, open, save, saveAs }
})
