/**
 * The one rule for focus and keys. A key goes to the first of these that takes it:
 *
 * 1. An open menu takes every key.
 * 2. A text or number field takes the keys that edit text. Enter applies its entry and Esc restores it, and both leave
 *    the field. Undo takes back an entry that has not been applied, and is otherwise the scene's.
 * 3. A modal dialog takes every other key.
 * 4. Any other control takes the keys that work it: the arrows, Enter, and Space unless it was reached by the pointer.
 *    It never takes a letter.
 * 5. The rest is the scene's: first the open panel, then the tool in hand, then the shortcuts.
 *
 * A key that is held stays with what it was first pressed on, and makes one undoable step.
 */
import { readonly, ref } from 'vue'
import { ALL_COMMANDS, COMMANDS } from '.'
import { useDrawingStore } from '@renderer/features/drawing/drawing-store'
import { useEntryStore } from '@renderer/ui/entries-store'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSelectionStore } from '@renderer/scene/selection-store'
import { useToolStore } from '@renderer/features/drawing/tool-store'
import { useViewStore } from '@renderer/canvas/view-store'
import type { Command } from '@renderer/ui/commands/command'
import { isMenuOpen, wasReachedByPointer, watchFocus } from '@renderer/ui/commands/focus'
import { isDialogOpen, isOffered, isTextField, runCommand } from '@renderer/ui/commands/run'
import { matchesShortcut } from '@renderer/ui/commands/shortcuts'

const isSpaceDown = ref(false)
/** While Space is held, a drag on the canvas pans, wherever the focus is. */
export const spaceHeld = readonly(isSpaceDown)

const calls = ({ shortcuts = [] }: Command, event: KeyboardEvent): boolean =>
  shortcuts.some((shortcut) => matchesShortcut(shortcut, event))

export function connectKeyboard(): void {
  watchFocus()
  watchHeldKeys()
  window.addEventListener('keydown', route)
  // The browser keeps one history for all fields, which knows nothing of the scene and would change any of them.
  window.addEventListener('beforeinput', (event) => {
    if (event.inputType.startsWith('history')) event.preventDefault()
    if (event.inputType === 'historyUndo') useEntryStore().restoreAll()
  })
}

function watchHeldKeys(): void {
  const scenes = useSceneStore()
  let pressedOn: EventTarget | null = null

  function press(event: KeyboardEvent): void {
    if (event.key === ' ') isSpaceDown.value = true
    scenes.noteKey(event.repeat ? 'repeated' : 'pressed')
    if (!event.repeat) pressedOn = event.target
    else if (event.target !== pressedOn && !/^(Tab|Arrow)/.test(event.key)) {
      event.preventDefault()
      event.stopPropagation()
    }
  }

  function release(event: Event): void {
    if (!(event instanceof KeyboardEvent) || event.key === ' ') isSpaceDown.value = false
    scenes.noteKey('released')
  }

  window.addEventListener('keydown', press, { capture: true })
  window.addEventListener('keyup', release, { capture: true })
  window.addEventListener('blur', release)
  window.addEventListener('pointerdown', () => scenes.noteKey('released'), { capture: true })
}

function route(event: KeyboardEvent): void {
  const { target } = event
  if (event.defaultPrevented || event.isComposing || isMenuOpen()) return
  if (isTextField(target)) return offerToField(event, target)
  // A closed list would jump to the choice that begins with the letter.
  if (target instanceof HTMLSelectElement && /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey) {
    event.preventDefault()
  }
  if (isDialogOpen() || isForControl(event)) return
  if (event.key === ' ' || offerToPanel(event) || offerToTool(event)) event.preventDefault()
  else offerToCommands(event, ALL_COMMANDS)
}

function offerToField(event: KeyboardEvent, input: HTMLInputElement | HTMLTextAreaElement): void {
  const entries = useEntryStore()
  const field = entries.at(input)
  if (matchesShortcut('Enter', event)) {
    field?.apply()
    if (!field?.hasEntry()) input.blur()
  } else if (matchesShortcut('Escape', event)) {
    field?.restore()
    input.blur()
  } else if (calls(COMMANDS.undo, event) && field?.hasEntry()) field.restore()
  else if (!isPanOverField(event, input)) {
    const commands = ALL_COMMANDS.filter(({ whileTyping }) => whileTyping)
    return isDialogOpen() ? undefined : offerToCommands(event, commands)
  }
  event.preventDefault()
}

/** With the pointer over the canvas and a field's text all selected, Space pans instead of replacing the text. */
function isPanOverField({ key }: KeyboardEvent, input: HTMLInputElement | HTMLTextAreaElement): boolean {
  const isAllSelected = input.selectionStart === 0 && input.selectionEnd === input.value.length
  return key === ' ' && isAllSelected && useViewStore().pointer !== null
}

function isForControl(event: KeyboardEvent): boolean {
  const { key, target } = event
  // Text selected in a panel is copied as text.
  if (matchesShortcut('Mod+C', event) && getSelection()?.toString()) return true
  if (!(target instanceof HTMLElement) || target === document.body || target.id === 'scene-canvas') return false
  if (key === ' ') return !wasReachedByPointer()
  return key.startsWith('Arrow') || (matchesShortcut('Enter', event) && target.matches('button, select, a, summary'))
}

function offerToPanel(event: KeyboardEvent): boolean {
  const drawing = useDrawingStore()
  if (!drawing.panel || useSceneStore().inGesture) return false
  if (matchesShortcut('Escape', event)) drawing.panel = null
  else if (matchesShortcut('Enter', event) && ['select', 'points'].includes(useToolStore().id)) drawing.accept?.()
  else return false
  return true
}

/** The tool in hand gets the first look at the keys that finish, correct and abandon a drawing. */
function offerToTool(event: KeyboardEvent): boolean {
  const tools = useToolStore()
  if (matchesShortcut('Escape', event)) {
    if (event.repeat || tools.session.cancel?.()) return true
    if (tools.id === 'select') useSelectionStore().select([])
    else tools.choose('select')
    return true
  }
  if (tools.session.stepBack && ['Backspace', 'Delete'].some((key) => matchesShortcut(key, event))) {
    tools.session.stepBack()
    return true
  }
  if (tools.session.confirm && matchesShortcut('Enter', event)) {
    if (!event.repeat) tools.session.confirm()
    return true
  }
  return false
}

function offerToCommands(event: KeyboardEvent, commands: Command[]): void {
  const command = commands.find((each) => isOffered(each) && calls(each, event))
  if (!command) return
  event.preventDefault()
  // A switch would flicker under a held key.
  if (event.repeat && command.checked) return
  void runCommand(command.asksForText ? { ...command, enabled: undefined } : command)
}
