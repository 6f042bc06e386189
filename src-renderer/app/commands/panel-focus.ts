import type { Command } from '@renderer/ui/commands/command'

const CONTROLS = 'input:enabled, select:enabled, button:enabled, [tabindex="0"]'

/** Puts the focus on the first control of another of the window's panels, since Tab alone takes dozens of presses. */
function focusPanel(step: 1 | -1): void {
  const panels = [...document.querySelectorAll('[data-panel]')].flatMap((panel) => {
    const controls = [...panel.querySelectorAll<HTMLElement>(CONTROLS)]
    const first = controls.find(
      (control) => control.checkVisibility() && !control.matches('[type=radio]:not(:checked)'),
    )
    return first ? { panel, first } : []
  })
  const present = panels.findIndex(({ panel }) => panel.contains(document.activeElement))
  panels.at((Math.max(present, step > 0 ? -1 : 0) + step) % panels.length)?.first.focus()
}

export const PANEL_COMMANDS = {
  'next-panel': { label: 'Go to the next panel', shortcuts: ['F6'], whileTyping: true, run: () => focusPanel(1) },
  'previous-panel': {
    label: 'Go to the previous panel',
    shortcuts: ['Shift+F6'],
    whileTyping: true,
    run: () => focusPanel(-1),
  },
} satisfies Record<string, Command>
