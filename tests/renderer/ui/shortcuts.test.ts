import { expect, test } from 'vitest'
import { matchesShortcut } from '@renderer/ui/commands/shortcuts'

const stroke = (key, held = {}) => ({ key, ctrlKey: false, metaKey: false, shiftKey: false, altKey: false, ...held })

test.each([
  ['Mod+Z', stroke('z', { ctrlKey: true }), true],
  ['Mod+Z', stroke('z', { metaKey: true }), true],
  ['Mod+Z', stroke('Z', { ctrlKey: true, shiftKey: true }), false],
  ['Mod+Shift+Z', stroke('Z', { ctrlKey: true, shiftKey: true }), true],
  ['C', stroke('c', { ctrlKey: true }), false],
  ['F', stroke('f', { altKey: true }), false],
  ['+', stroke('+', { shiftKey: true }), true],
  ['+', stroke('+'), true],
  ['Mod+Z', stroke('я', { code: 'KeyZ', ctrlKey: true }), true],
  ['>', stroke('Ю', { code: 'Period', shiftKey: true }), true],
  ['W', stroke("'", { code: 'KeyW' }), true],
  // German and French keyboards go by what is printed on the key.
  ['Mod+Z', stroke('y', { code: 'KeyZ', ctrlKey: true }), false],
  ['[', stroke('ü', { code: 'BracketLeft' }), false],
  ['M', stroke(',', { code: 'KeyM' }), false],
])('%s against %j', (shortcut, keys, matches) => expect(matchesShortcut(shortcut, keys)).toBe(matches))
