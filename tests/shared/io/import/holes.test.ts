import { expect, test } from 'vitest'
import { asObstacle, withParts } from '@renderer/features/import/placement'
import { vec } from '@shared/geometry/vec'
import { layoutIssues } from '@shared/model/layout'
import { partAt } from '@shared/model/painting/part-at'
import { problemOf } from '@shared/model/problem'
import { HARD, scene } from '../../../support/scenes'
import { circle, dxfText, importText, square } from './support'

const PLATE = dxfText([circle([13, 14], 1), square(10, 10, 10), circle([13, 14], 2), square(17, 17, 2)], { units: 6 })

test('holes are kept as cuts, and islands in them as solid parts', () => {
  expect(importText(PLATE).outlines[0].parts).toBeUndefined()
  const { outlines, others, warnings } = importText(PLATE, { keepHoles: true })
  expect([outlines.length, others, warnings]).toEqual([1, [], []])
  expect(outlines[0].parts.map(({ shape, cut }) => [shape.type, cut])).toEqual([
    ['circle', true],
    ['polygon', true],
    ['circle', undefined],
  ])
})

test.each([vec(0, 0), vec(-15, -15)])('they stay in place when the outline is shifted by %j', (shift) => {
  const [outline] = importText(PLATE, { keepHoles: true }).outlines
  const made = scene([withParts(asObstacle(outline, 'plate', HARD, shift), outline, outline.parts, shift)])
  expect(layoutIssues(made)).toEqual([])
  const places = [vec(10.5, 10.5), vec(13, 14), vec(14.5, 14), vec(18, 18)]
  const found = places.map(({ x, y }) => partAt(problemOf(made), vec(x + shift.x, y + shift.y)))
  expect(found.map((part) => part === 'fluid')).toEqual([false, false, true, true])
})
