import { expect, test } from 'vitest'
import { sceneAt } from '@shared/analyses/sweep/parameters'
import { checkScene } from '@shared/document/check'
import { surroundingsOf } from '@shared/model/materials'

const wave = { wavenumber: 4, soundSpeed: 1482 }
const scene = checkScene({ format: 1, wave, source: { type: 'plane', direction: 0 }, obstacles: [] })
const waveAt = (parameter, value) => checkScene(sceneAt(scene, { axes: [{ parameter, values: [value] }] }, 0)).wave

test('a wave given by its wavenumber keeps its medium, for materials and in sweeps', () => {
  expect(surroundingsOf(wave)?.label).toBe('fresh water')
  expect(waveAt('wavenumber', 7)).toEqual({ wavenumber: 7, soundSpeed: 1482 })
  expect(waveAt('frequency', 500)).toEqual({ frequency: 500, soundSpeed: 1482 })
})
