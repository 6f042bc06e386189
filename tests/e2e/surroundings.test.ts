import { expect, test } from 'vitest'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

const wall = {
  format: 1,
  name: 'Wall',
  wave: { frequency: 50, soundSpeed: 343 },
  source: { type: 'point', position: [17, 0.3] },
  obstacles: [
    {
      shape: {
        type: 'polygon',
        points: [
          [0, 0],
          [0.2, 0],
          [0.2, 2],
          [0, 2],
        ],
      },
      position: [20, 0],
      surface: { type: 'hard' },
    },
  ],
  probes: [[25, 1]],
  solver: { tolerance: 0.01 },
}

test('a wall is stood on a ground, pinned, put in a duct, and brought back', async () => {
  const workbench = await open({ scene: wall })
  const { properties, results } = workbench
  await properties.choose('Surroundings', 'Ground or baffle')
  await results.section('Insertion loss').getByText(/\d dB/).waitFor()
  await results.section('Insertion loss').getByRole('button', { name: 'Pin this result' }).click()
  await workbench.button('Map').click()
  await workbench.page.getByRole('figure', { name: /^Insertion loss/ }).waitFor()
  await workbench.button('By band').click()
  await workbench.page.getByText('Loss, dB: 50 Hz band, 7 tones').waitFor()
  await workbench.button('By band').click()
  await workbench.button('Add source').click()
  await properties.enter('S2 phase', 180)

  await properties.choose('Surroundings', 'Duct')
  await results.section('Transmission').waitFor()
  expect(await results.plot.count()).toBe(0)
  await workbench.menu('Edit', 'Undo')
  const saved = await workbench.save()
  expect(saved).toMatchObject({ surroundings: { type: 'ground' }, source: { points: [{}, { phase: 180 }] } })
  expect(saved.pins[0].insertionLoss).toHaveLength(1)
})

test('a horn from the gallery radiates from a baffle', async () => {
  const workbench = await open({ scene: 'empty' })
  const { page, results } = workbench
  await workbench.button('Shape gallery').click()
  await page.getByText('R-OSSE waveguide').click()
  await page.getByText('OS-SE waveguide').click()
  await workbench.button('Insert').click()
  await results.section('Radiation').getByText('Directivity index').waitFor()
  expect(await results.section('Directivity').innerText()).not.toMatch(/Target strength|Scattering width/)
})
