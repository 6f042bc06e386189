import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watchEffect } from 'vue'
import { parseDocument } from '@shared/document/parse'
import type { SceneDocument } from '@shared/document/document'
import {
  SCENE_FILE,
  type Draft,
  type FileRef,
  type NamedBytes,
  type OpenedFile,
  type RecentFile,
  type SaveOutcome,
} from '@shared/host'
import { host, SCENE_SUFFIX } from '@renderer/host'
import { fileStem, SCENE_ENDING } from '@shared/text/file-name'
import { useEntryStore } from '@renderer/ui/entries-store'
import { messageOf, useNoticeStore } from '@renderer/ui/notices-store'
import { openableContent, parseDraft } from './file-content'
import { openingScene } from './opening'
import { useRecentStore } from './recent-store'
import { useSceneStore } from './scene-store'

/** A recovered file has only a name, so saving it asks where. */
type Origin = FileRef | { name: string }

const isWritable = (origin: Origin | null): origin is FileRef => origin !== null && 'id' in origin

/** The scene as a file: where it came from, and whether it has changed since. */
export const useDocumentStore = defineStore('document', () => {
  const scenes = useSceneStore()
  const file = shallowRef<Origin | null>(null)
  /** Null for recovered work, which is in no file. */
  const saved = shallowRef<SceneDocument | null>(scenes.document)
  const recent = useRecentStore()
  const edited = computed(() => scenes.document !== saved.value)
  const title = computed(() => scenes.scene.name || file.value?.name.replace(SCENE_ENDING, '') || 'Untitled')
  /** Counts the scenes shown, since a slow save may end after its own has been replaced. */
  let shown = 0
  let saves = 0
  /** Counts the files that have been opened. */
  const opened = ref(0)
  let writing: Promise<unknown> = Promise.resolve()

  function show(scene: SceneDocument, source: Origin | null): void {
    shown++
    useNoticeStore().dismiss()
    scenes.load(scene)
    saved.value = scenes.document
    file.value = source
  }

  /** Whether the scene may be closed. Edits made during a slow save are asked about in their turn. */
  async function mayLeave(): Promise<boolean> {
    while (edited.value) {
      const choice = await host.askAboutUnsaved(title.value)
      if (choice !== 'save') return choice === 'discard'
      try {
        if (!useEntryStore().confirm('scene') || !(await save())) return false
      } catch (error) {
        // The error is reported here, so that it is not blamed on the file that is being opened.
        useNoticeStore().show({ tone: 'error', title: 'Could not save the scene', detail: messageOf(error) })
        return false
      }
    }
    return true
  }

  /** Shows another scene, unless the user wants to keep unsaved work. Tells whether it did. */
  async function replace(scene: SceneDocument, source: Origin | null = null): Promise<boolean> {
    if (!(await mayLeave())) return false
    show(scene, source)
    return true
  }

  async function adopt({ bytes, ...source }: NamedBytes | OpenedFile): Promise<void> {
    const scene = parseDocument(bytes)
    const savesBefore = saves
    if (!(await mayLeave())) return
    // The work that was just saved may have gone into this very file.
    if (saves !== savesBefore && isWritable(source)) return adopt(await host.reopen(source))
    show(scene, source)
    opened.value++
    if (isWritable(source)) await recent.add(source)
  }

  async function openRecent({ id }: RecentFile): Promise<void> {
    await adopt(await host.openRecent(id).finally(recent.refresh))
  }

  async function recover({ content, fileName }: Draft): Promise<boolean> {
    if (!(await replace(parseDraft(content), fileName ? { name: fileName } : null))) return false
    saved.value = null
    return true
  }

  async function open(): Promise<void> {
    const chosen = await host.openFile(SCENE_FILE)
    if (chosen) await adopt(chosen)
  }

  /** Saves run one at a time, so that an earlier one cannot overwrite a later one. */
  function overwrite(target: FileRef, content: string): Promise<SaveOutcome> {
    const written = writing.then(() => host.save(target, content))
    writing = written.catch(() => undefined)
    return written
  }

  /** Gives false if the user backed out. */
  async function saveTo(target: FileRef | null): Promise<boolean> {
    const scene = scenes.document
    const mine = shown
    const content = openableContent(scene)
    const suggestedName = file.value?.name ?? fileStem(title.value) + SCENE_SUFFIX
    const outcome = target ? await overwrite(target, content) : 'save-as'
    if (outcome === 'cancel') return false
    const written = outcome === 'save-as' ? await host.saveAs({ suggestedName, type: SCENE_FILE, content }) : target
    if (!written) return false
    saves++
    if (mine === shown) [file.value, saved.value] = [written, scene]
    useNoticeStore().show({ tone: 'success', title: `Saved ${written.name}` })
    await recent.add(written)
    return true
  }

  const save = (): Promise<boolean> => saveTo(isWritable(file.value) ? file.value : null)
  const saveAs = (): Promise<boolean> => saveTo(null)

  show(openingScene(), null)
  watchEffect(() => host.setDocument({ title: title.value, edited: edited.value }))

  const fileName = computed(() => file.value?.name)
  return { title, fileName, edited, opened, replace, adopt, open, openRecent, recover, save, saveAs }
})
