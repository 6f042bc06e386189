import { BookOpen } from '@lucide/vue'
import type { Command } from '@renderer/ui/commands/command'
import { HELP_TOPICS } from '@renderer/ui/help-topics'
import { useManualStore } from '@renderer/ui/manual-store'

/** Where the help link of the innermost panel that holds the focus leads. */
function helpAtFocus(): string | undefined {
  const panel = document.activeElement?.closest(':is(section, dialog):has([data-help])')
  return panel?.querySelector<HTMLElement>('[data-help]')?.dataset.help
}

export const MANUAL_COMMANDS = {
  manual: {
    label: 'Manual…',
    icon: BookOpen,
    shortcuts: ['F1'],
    whileTyping: true,
    dropsEntries: true,
    run: () => (useManualStore().openedAt = helpAtFocus() ?? HELP_TOPICS.contents),
  },
} satisfies Record<string, Command>
