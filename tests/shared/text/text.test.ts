import { expect, test } from 'vitest'
import { decodeText } from '@shared/text/text'

const text = '{"name": "Ø θ 𝜑"}'

test.each(['', '\uFEFF'])('UTF-8 and both orders of UTF-16 read alike (mark: %j)', (mark) => {
  expect(decodeText(mark + text)).toBe(text)
  expect(decodeText(Buffer.from(mark + text))).toBe(text)
  expect(decodeText(Buffer.from(mark + text, 'utf16le'))).toBe(text)
  expect(decodeText(Buffer.from(mark + text, 'utf16le').swap16())).toBe(text)
})

test('a legacy code page is refused by line, not guessed', () => {
  expect(() => decodeText(Buffer.from('{\r\n"name": "Stütze"}', 'latin1'))).toThrow(/line 2 .* save it as UTF-8/)
})

test('UTF-32 is refused by name', () => {
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0))).toThrow('UTF-32')
  expect(() => decodeText(Uint8Array.of(0, 0, 0xfe, 0xff, 0, 0, 0, 0x7b))).toThrow('UTF-32')
})
