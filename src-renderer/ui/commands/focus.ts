import { useEntryStore } from '@renderer/ui/entries-store'

const CLICKABLE = 'button:not([role=menuitem]), label:has([type=radio], [type=checkbox])'

let isPointerInUse = false
let byPointer = false

export const isMenuOpen = (): boolean => document.querySelector('[role=menu]') !== null

/** Whether the focus is where it is because of a click, and not by Tab or an arrow. */
export const wasReachedByPointer = (): boolean => byPointer

/**
 * Applying an entry can enable the button that is being pressed, or move it as a warning comes or goes. So the entry
 * is applied before the browser looks at the button, and the button keeps the pointer until the click.
 */
function keepClick({ target, pointerId, button }: PointerEvent): void {
  const entries = useEntryStore()
  const pressed = target instanceof Element ? target.closest(CLICKABLE) : null
  if (!pressed || button !== 0 || !entries.hasEntry) return
  pressed.setPointerCapture(pointerId)
  entries.applyAll()
}

export function watchFocus(): void {
  const early = { capture: true }
  window.addEventListener('pointerdown', () => (isPointerInUse = byPointer = true), early)
  window.addEventListener('pointerdown', keepClick, early)
  window.addEventListener('keydown', () => (isPointerInUse = false), early)
  window.addEventListener('focusin', () => (byPointer = isPointerInUse), early)
}

/**
 * A menu that closes puts the focus on its title, where Space and Enter would open it again. Called just before that,
 * this leaves the focus where the chosen command put it, or with the scene if the menu was worked by the pointer.
 */
export function keepFocusFromMenuTitle(): void {
  const claimed = document.activeElement
  const isClaimed = claimed instanceof HTMLElement && claimed !== document.body && !claimed.closest('[role^=menu]')
  queueMicrotask(() => {
    const focused = document.activeElement
    if (isMenuOpen() || !(focused instanceof HTMLElement) || !focused.closest('[role=menubar]')) return
    if (isClaimed) claimed.focus()
    else if (isPointerInUse) focused.blur()
  })
}
