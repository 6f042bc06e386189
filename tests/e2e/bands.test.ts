import { expect, test } from 'vitest'
import { ExportDialog } from './pages/export-dialog'
import { useWorkbench } from './session'

const open = useWorkbench()

const ROD = {
  format: 1,
  name: 'Rod',
  parameters: { r: 0.3 },
  variants: [{ name: 'Thick', parameters: { r: 0.45 } }],
  wave: { frequency: 1000, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius: 'r' }, surface: { type: 'hard' } }],
  solver: { method: 'multipole' },
}

test('bands at a line of receivers are compared with a variant and a measurement, and saved', async () => {
  const workbench = await open({ scene: ROD })
  const { page } = workbench
  const status = page.getByRole('status', { name: 'Bands status' })

  async function enter(name: string, text: string) {
    await page.getByRole('textbox', { name, exact: true }).fill(text)
    await page.keyboard.press('Enter')
  }

  async function addMeasured(region: string, name: string, text: string) {
    await page.getByRole('region', { name: region }).getByRole('button', { name: 'Measured…' }).click()
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      workbench.button('Add from a file…').click(),
    ])
    await chooser.setFiles({ name: `${name}.csv`, mimeType: 'text/csv', buffer: Buffer.from(text) })
    await page.getByRole('checkbox', { name }).waitFor()
    await workbench.expectAccessible()
    await workbench.button('Done').click()
  }

  await page.keyboard.press('Shift+L')
  await page.getByRole('textbox', { name: 'Count' }).fill('3')
  await workbench.button('Add').click()

  await workbench.button('Bands').click()
  await enter('First band', '400 Hz')
  await page.getByRole('combobox', { name: 'Spectrum' }).selectOption({ label: 'Road traffic' })
  await workbench.button('Run').click()
  await status.filter({ hasText: /Done.*10 bands/ }).waitFor()
  await addMeasured('Analysis', 'Site', 'Trial 3\nf [kHz];D [dB]\n0,5;1,5\n0,8;2,5\n')
  await page.getByRole('img', { name: 'Plot of the bands' }).getByText('Site').waitFor()
  await addMeasured('Far field', 'Turntable', 'Angle (deg),Level (dB)\n-30,-2\n0,8\n90,-3\n')

  const csv = (await workbench.download(() => workbench.button('Save the bands as CSV').click())).bytes.toString()
  const rows = csv
    .trim()
    .split('\n')
    .map((line) => line.split(','))
  expect(rows).toHaveLength(11)
  await page.getByRole('radio', { name: 'Table' }).check()
  const shown = page.getByRole('table', { name: 'Values in each band' }).getByRole('row', { name: /^1000/ })
  expect(await shown.getByRole('cell').last().textContent()).toContain(Number(rows[10][3]).toFixed(2))

  const exporting = new ExportDialog(workbench)
  await workbench.button('Export figure: Bands').click()
  const svg = (await exporting.saveFigure('SVG')).bytes.toString()
  for (const words of ['Mean insertion loss (dB)', 'Thick', 'Site']) expect(svg).toContain(words)
  await exporting.close()

  await workbench.button('Sweep').click()
  await page.getByRole('combobox', { name: 'Sweep over' }).selectOption({ label: 'Frequency' })
  await workbench.button('Run sweep').click()
  await page.getByRole('status', { name: 'Sweep status' }).filter({ hasText: 'Done' }).waitFor()
  await addMeasured('Analysis', 'Tank', 'Hz,dB\n500,-2\n900,1\n')
  await page.getByRole('img', { name: 'Plot of the sweep' }).getByText('Tank').waitFor()

  const { probes, analyses, farFieldPlot } = await workbench.save()
  expect(probes).toHaveLength(3)
  expect(analyses).toMatchObject([
    {
      type: 'bands',
      from: 400,
      to: 1000,
      spectrum: 'road',
      measured: [
        {
          name: 'Site',
          reading: 'mean',
          points: [
            [500, 1.5],
            [800, 2.5],
          ],
        },
      ],
    },
    { type: 'sweep', measured: [{ name: 'Tank', reading: 'backscatter' }] },
  ])
  expect(farFieldPlot.measured).toMatchObject([
    {
      name: 'Turntable',
      points: [
        [-30, -2],
        [0, 8],
        [90, -3],
      ],
    },
  ])
})
