import { Shapes } from '@lucide/vue'
import type { Tool } from './tool'

/** The gallery's dialog is open for as long as this tool is active. */
export const galleryTool: Tool = {
  label: 'Shape gallery',
  icon: Shapes,
  shortcut: 'B',
  hint: 'Choose a shape and set its parameters. They stay editable afterwards.',
  start: () => ({}),
}
