import { expect, test } from 'vitest'
import { parseJson } from '@shared/text/json'

test.each([
  [' \n', /the file is empty/],
  ['{\n  "a": 1\n  "b": 2\n}', /line 3, column 3: .*expected a comma/],
  ['{\r\n  "a": [1, 2,]\r\n}', /line 2, column 14: .*remove the comma/],
  ['{\r  "a": 0,5\r}', /line 2, column 10: .*decimals with a point/],
  ['{"a": .5}', /column 7: .*leading digit/],
  ['{“a”: 1}', /column 2: .*straight double quotes/],
  ['{"a":\u00a01}', /column 6: .*special space/],
  ['{"a": 1 // one\n}', /column 9: .*no comments/],
  ['{"a": NaN}', /column 7: .*unexpected "NaN"/],
  ['{"a": "C:\\scenes"}', /column 7: .*backslash/],
  ['{"a": 1}}', /column 9: .*more follows/],
  ['{"a": {"b": 1}, "b": 2, "a": 3}', /column 25: "a" is given twice/],
])('%j is refused with its place and cause', (text, message) => {
  expect(() => parseJson(text)).toThrow(message)
})

test('deep nesting is refused before it overflows the stack', () => {
  expect(() => parseJson('['.repeat(100_000))).toThrow(/nested more than/)
})

test('sibling objects may share field names', () => {
  expect(parseJson('[{"a": 1}, {"a": {"a": 2}}]')).toEqual([{ a: 1 }, { a: { a: 2 } }])
})
