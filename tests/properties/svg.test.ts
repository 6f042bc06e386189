import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { importOutlines } from '@shared/io/import/import-outlines'
import { only, svg } from '../shared/io/import/support'
import { damaged, hundredths, polygon, property, saved, saving } from '../support/properties'

import { expectOutlinesOrRefusal, expectPolygon, factor, pair, radians, turned } from './outlines'

describe('SVG', () => {
  const step = fc.oneof(
    pair.map(([a, b]) => ({ text: `translate(${a},${b})`, map: ([x, y]) => [x + a, y + b] })),
    fc.tuple(factor, factor).map(([a, b]) => ({ text: `scale(${a} ${b})`, map: ([x, y]) => [a * x, b * y] })),
    fc.tuple(hundredths(-360, 360), pair).map(([angle, [a, b]]) => ({
      text: `rotate( ${angle}, ${a} ${b} )`,
      map: ([x, y]) => turned([x - a, y - b], angle).map((v, k) => v + [a, b][k]),
    })),
    hundredths(-50, 50).map((angle) => ({
      text: `skewX(${angle})`,
      map: ([x, y]) => [x + y * Math.tan(radians(angle)), y],
    })),
    fc.tuple(factor, factor, factor, pair).map(([a, b, d, [e, f]]) => ({
      text: `matrix(${[a, b, 0, d, e, f]})`,
      map: ([x, y]) => [a * x + e, b * x + d * y + f],
    })),
  )
  const WRAPPERS = {
    attribute: (body, list) => `<g transform="${list}">\n${body}</g>`,
    style: (body, list) => `<g transform="scale(9)" style="fill: red; TRANSFORM: ${list}">${body}</g>`,
    rule: (body, list, i) => `<style>/* } */ g.c${i} { transform: ${list} }</style><g class="a c${i}">${body}</g>`,
    use: (body, list, i) => `<defs><g id="u${i}">${body}</g></defs><use href="#u${i}" transform="${list}"/>`,
  }
  const METRES = { mm: 1e-3, cm: 1e-2, in: 0.0254, pt: 0.0254 / 72, pc: 0.0254 / 6, px: 0.0254 / 96, '': 0.0254 / 96 }
  const group = fc.tuple(fc.constantFrom(...Object.keys(WRAPPERS)), fc.array(step, { minLength: 1, maxLength: 2 }))
  const drawing = fc.tuple(
    polygon,
    fc.array(group, { maxLength: 3 }),
    fc.constantFrom(...Object.keys(METRES)),
    pair,
    saving,
  )

  property('gives a polygon under any transforms and page', 40, drawing, ([points, groups, unit, [left, top], how]) => {
    const body = groups.reduce(
      (inner, [kind, steps], i) => WRAPPERS[kind](inner, steps.map(({ text }) => text).join(' '), i),
      `<polygon points="${points.join('\n')}"/>`,
    )
    const text = `<?xml version="1.0"?>\n<svg width="30${unit}" height="20${unit}" viewBox="${left} ${top} 300 200">${body}</svg>`
    const expected = groups
      .flatMap(([, steps]) => steps.toReversed())
      .reduce((all, { map }) => all.map(map), points)
      .map(([x, y]) => [x - left, top + 200 - y].map((value) => (value * METRES[unit]) / 10))
    expectPolygon(importOutlines(saved(text, how), 'part.svg'), expected)
  })

  // With the specificity that CSS gives each; the last two do not match.
  const SELECTORS = {
    '*': 0,
    circle: 1,
    'g circle': 2,
    'svg>g>circle': 3,
    '.a': 10,
    '.a.b': 20,
    'g > #c': 101,
    '.z': -1,
    'svg > .a': -1,
  }
  const rule = fc.tuple(fc.constantFrom(...Object.keys(SELECTORS)), fc.boolean())
  property('takes the declaration that wins the cascade', 40, fc.array(rule), (rules) => {
    const sheet = rules.map(
      ([selector, important], i) => `${selector}{transform:translate(${i + 1}px)${important ? ' !important' : ''}}`,
    )
    const ranks = rules.map(([selector, important]) =>
      SELECTORS[selector] < 0 ? -1 : SELECTORS[selector] + 1000 * important,
    )
    const winner = Math.max(...ranks) < 0 ? 0 : ranks.lastIndexOf(Math.max(...ranks)) + 1
    const still = 'style="transform: none !important"'
    const page = `viewBox="0 0 100 100" ${still}`
    const result = svg(`<style>${sheet.join('\n')}</style><g ${still}><circle id="c" class="a b" r="1"/></g>`, page)
    expect(only(result).position[0]).toBeCloseTo(winner, 9)
  })

  const page = (body) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="80mm" height="60mm" viewBox="0 0 80 60">${body}</svg>`
  const samples = [
    page(
      '<rect width="100%" height="100%"/><g transform="rotate(20 5 5) skewX(10)"><rect x="2" y="3" width="9" height="7" rx="2"/></g>',
    ),
    page(
      '<style>.a > path{transform:scale(2);transform-origin:5px 50%}</style><g class="a"><path d="M0 0h4a1 2 30 01 0 3c-1 1-2 1-3 .5z"/></g>',
    ),
    page(
      '<symbol id="s" viewBox="0 0 2 2"><ellipse rx="1" ry="0.5"/></symbol><use href="#s" x="4" width="8" height="6"/><polygon points="40,0 50,1 45,9"/>',
    ),
    `<!DOCTYPE svg [<!ENTITY r "3">]>${page('<svg x="1" width="9" height="9"><circle r="&r;" cx="2cm"/></svg><polyline points="0 0 5 0 5 5"/><line x1="5" y1="5"/>')}`,
  ]
  const words = [...'<>"&;%(){}-. ', '&r;', '<g>', '</g>', ' id="s"', '<use href="#s"/>', 'em', 'e9', '<![CDATA[']
  property('gives outlines or a refusal when damaged', 120, damaged(samples, words), expectOutlinesOrRefusal)
})
