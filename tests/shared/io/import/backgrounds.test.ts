import { expect, test } from 'vitest'
import { only, svg } from './support'

const DISCS = '<circle cx="20" cy="20" r="5"/><circle cx="60" cy="20" r="5"/>'

test.each([
  '<rect width="100%" height="100%" fill="white"/>',
  '<rect x="-1" y="-1" width="102" height="102"/>',
  '<rect x="0.25" y="0.25" width="99.5" height="99.5" fill="#eee" stroke="black"/>',
  '<g transform="scale(2)"><path d="M0 50L50 50L50 0L0 0z" style="fill: #ffffff"/></g>',
  '<rect width="100" height="100" fill="white"/><rect width="100" height="100" fill="url(#grid)"/>',
])('a background does not swallow what is drawn on it: %s', (background) => {
  const { outlines, warnings } = svg(background + DISCS)
  expect(outlines.map(({ shape }) => shape.type)).toEqual(['circle', 'circle'])
  expect(warnings).toEqual([expect.stringMatching(/^Left out the <\w+> at line 2 as the background/)])
})

test('the page is the viewBox, wherever its corner is', () => {
  const page = 'width="300mm" height="100mm" viewBox="-50 -50 100 100"'
  expect(only(svg('<rect x="-50" y="-50" width="100" height="100"/><circle r="5"/>', page)).shape.type).toBe('circle')
})

test.each([
  ['alone', '<rect width="100" height="100"/>', 10_000],
  ['with only a marking', '<rect width="100" height="100"/><line x1="9" y1="9" x2="50" y2="50" stroke="red"/>', 10_000],
  ['as a cutting line', `<g fill="none" stroke="red"><rect width="100" height="100"/>${DISCS}</g>`, 10_000],
  ['with holes in its own path', '<path d="M0 0H100V100H0ZM10 10v9h9v-9z"/>', 10_000],
  ['short of the edge', `<rect width="95" height="100"/>${DISCS}`, 9500],
  ['cut diagonally', `<polygon points="0 0 100 0 0 100"/>${DISCS}`, 5000],
])('a plate as large as the page is kept: %s', (_, body, area) => {
  expect(only(svg(body)).area).toBeCloseTo(area, 6)
})
