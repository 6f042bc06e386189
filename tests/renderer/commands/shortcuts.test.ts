import { expect, test } from 'vitest'
import { matchesShortcut } from '@renderer/commands/shortcuts'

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
])('%s against %j', (shortcut, keys, matches) => expect(matchesShortcut(shortcut, keys)).toBe(matches))
