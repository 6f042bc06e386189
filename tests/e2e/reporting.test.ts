import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { farfield, sceneFile } from '../main/support/command'
import { scratchFolder } from '../main/support/scratch'
import { ExportDialog } from './pages/export-dialog'
import { useWorkbench } from './session'

const open = useWorkbench({ onePage: true })

const scene = {
  format: 1,
  name: 'Rod',
  parameters: { a: 0.5 },
  wave: { wavenumber: 2 },
  source: { type: 'plane', direction: 0 },
  obstacles: [{ shape: { type: 'circle', radius: 'a' }, surface: { type: 'hard' } }],
  solver: { method: 'multipole' },
  variants: [{ name: 'Thin', parameters: { a: 0.25 } }],
  farFieldPlot: { figure: { form: 'cartesian' } },
  analyses: [
    { name: 'Spectrum', type: 'sweep', wavenumber: '1:3:1' },
    { name: 'Mesh', type: 'grid', around: 16, outward: 8 },
  ],
}

/** Without the date and the time taken, or the pixels and paths, which Node and Chromium may round differently. */
const lastingPartOf = (html) =>
  html.replace(/class="imprint">[^<]*|Time to solve<\/dt><dd>[^<]*|base64,[^"]*| d="[^"]*/g, '').split(/(?=<)/)

test('the window and the command make the same report and the same figure', async () => {
  const folder = scratchFolder()
  const { status, stderr } = farfield('run', sceneFile(scene), '--out', folder)
  expect(status, stderr).toBe(0)
  const written = (name) => readFileSync(join(folder, name), 'utf8')

  const workbench = await open({ scene })
  await workbench.results.solved()
  const exporting = new ExportDialog(workbench)
  await exporting.open()
  await exporting.choose('Geometry')
  expect(String((await exporting.saveFigure('SVG')).bytes)).toBe(written('geometry.svg'))
  const report = String((await exporting.saveFile('Report', 'HTML')).bytes)
  for (const heading of ['Comparison', 'Spectrum', 'Mesh']) expect(report).toContain(`<h2>${heading}</h2>`)
  expect(lastingPartOf(report)).toEqual(lastingPartOf(written('report.html')))
  await exporting.close()
})
