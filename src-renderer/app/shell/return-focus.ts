/** A browser returns the focus from a dialog that is closed, but not from one that is taken out of the page. */
export function returnFocusFromDialogs(): void {
  let lastOutside: HTMLElement | null = null
  const watcher = new MutationObserver(() => {
    if (document.querySelector('dialog[open]')) return
    watcher.disconnect()
    if (document.activeElement === document.body) lastOutside?.focus()
  })

  document.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement)) return
    if (target.closest('dialog')) watcher.observe(document.body, { childList: true, subtree: true })
    else if (!target.closest('[role=menu]')) lastOutside = target
  })
  // A click on the background or Enter in a field clears the focus on purpose, so it is not restored afterwards.
  function forget(): void {
    if (document.activeElement === document.body && !document.querySelector('dialog[open]')) lastOutside = null
  }
  for (const event of ['pointerup', 'pointerdown', 'keydown'])
    document.addEventListener(event, forget, { capture: true })
}
