import { expect, test } from 'vitest'
import { arc, csv, doubtsOf, range, read } from './samples'

const square = (x: number, side: number) => [
  [x, 0],
  [x + side, 0],
  [x + side, side],
  [x, side],
]
const [small, large] = [square(0, 1), square(3, 2)]
const closed = (loop: number[][]) => [...loop, loop[0]]
const areas = (content: string) => read(content).outlines.map(({ area }) => area)
const labelled = (label: (loop: number, i: number) => string) =>
  [small, large].flatMap((loop, k) => loop.map((point, i) => `${label(k, i)},${point}`)).join('\n')

test.each([
  ['a blank row', `${csv(small)}\n\n${csv(large)}`],
  ['a return to the start', csv([...closed(small), ...closed(large)])],
  ['a blank row, the second one closed', `${csv(small)}\n,\n${csv(closed(large))}`],
  ['captions', `Loop 1\nx,y\n${csv(small)}\nLoop 2\nx,y\n${csv(large)}`],
  ['a loop column', `loop,x,y\n${labelled((k) => `${k}`)}`],
  ['bare loop and point numbers', labelled((k, i) => `${k + 1},${i + 1}`)],
  ['a name on each first row', `part,x,y\n${labelled((k, i) => (i === 0 ? 'ab'[k] : ''))}`],
  ['one of three blank rows', `${csv(small.slice(0, 3))}\n\n${small[3]}\n\n${large[0]}\n\n${csv(large.slice(1))}`],
])('two squares are parted by %s', (_, content) => {
  expect(areas(content)).toEqual([1, 4])
})

test('a blank row anywhere in one outline does not break it', () => {
  const channel = ['0,0', '3,0', '3,1', '1,1', '1,2', '3,2', '3,3', '0,3']
  for (const at of range(8)) expect(areas([...channel.slice(0, at), '', ...channel.slice(at)].join('\n'))).toEqual([7])
  const circle = `${csv(arc(0, 0, 1, 0, 170, 17))}\n\n${csv(arc(0, 0, 1, 180, 350, 17))}`
  expect(areas(circle)).toEqual([expect.closeTo(Math.PI, 4)])
  expect(doubtsOf(circle)).toEqual([])
})

test.each([
  ['0,0.1\n0,0\n2,0\n2,0.1\n\n2,0.5\n2,0.6\n0,0.6\n0,0.5', [0.2, 0.2]],
  ['Plate A\n0,0.1\n0,0\n2,0\n2,0.1\n\nPlate B\n2,0.5\n2,0.6\n0,0.6\n0,0.5', [0.2, 0.2]],
  ['1,0\n0,0\n0,1\n1,1\n\n1.1,1\n2,1\n2,0\n1.1,0', [1, 0.9]],
  [`${csv(arc(0, 0.01, 1, 0, 180, 30))}\n\n${csv(arc(0, -0.01, 1, 180, 360, 30))}`, [Math.PI / 2, Math.PI / 2]],
])('close neighbours %# stay apart, with a warning', (content, expected) => {
  expect(areas(content)).toEqual(expected.map((area) => expect.closeTo(area, 4)))
  expect(doubtsOf(content)).toEqual([expect.stringContaining('new outline was started at line')])
})

test('a gap that reads well both ways is pointed out', () => {
  expect(read('1,0\n0,0.5\n1,1\n\n3,1\n4,0.5\n3,0').warnings.join()).toMatch(/new outline was started at line 5/)
})

test('faulty loops are refused with their lines', () => {
  expect(() => read(csv([...closed(small), [5, 5]]))).toThrow(/line 6.*three different points/)
  expect(() => read('x,y\n0,0\n1,1\n1,0\n0,1')).toThrow(/crosses.*\(0\.5, 0\.5\).*line/)
})
