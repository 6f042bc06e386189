import { expect, test } from 'vitest'
import { readStudy, STUDY_FORMS } from '@renderer/features/study/kinds'

test('a reflection study takes its own examples, and blames the field that is wrong', () => {
  expect(readStudy('reflection', STUDY_FORMS.reflection.examples).study.boundaries).toHaveLength(3)
  expect(readStudy('reflection', { radii: '1.5', boundaries: 'karp:8' }).field).toBe('boundaries')
})

test('many radii are too many only with many boundaries', () => {
  expect(readStudy('reflection', { radii: '2:9:1' }).field).toBe('radii')
  expect(readStudy('reflection', { radii: '2:9:1', boundaries: 'dtn' }).study.radii).toHaveLength(8)
})
