import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { importSection, layOutRods, shapeStrut } from './jobs'
import { ExportDialog } from './pages/export-dialog'
import { PulseView } from './pages/pulse'
import type { Workbench } from './pages/workbench'
import { useWorkbench } from './session'

// Makes the pictures in docs/images: FARFIELD_SCREENSHOTS=1 npm test -- screenshots
describe.runIf(process.env.FARFIELD_SCREENSHOTS)('pictures for the documentation', () => {
  const open = useWorkbench()

  /** A field map is a third of the size as JPEG. */
  async function capture(
    workbench: Workbench,
    name: string,
    clip?: { x: number; y: number; width: number; height: number },
  ) {
    const path = fileURLToPath(new URL(`../../docs/images/${name}`, import.meta.url))
    await workbench.page.mouse.move(900, 10)
    await workbench.screenshot({ path, clip, ...(name.endsWith('.jpg') && { quality: 80 }) })
    expect(statSync(path).size).toBeGreaterThan(0)
  }

  test('the opening example', async () => {
    const workbench = await open()
    await workbench.properties.select('Lined rod')
    await workbench.settled()
    await capture(workbench, 'workbench.png')
  })

  test('a pulse through the opening example', async () => {
    const workbench = await open()
    const pulse = new PulseView(workbench)
    await workbench.settled()
    await pulse.open()
    await pulse.run()
    await pulse.scrub(0.38)
    await pulse.showPlot('Echo')
    await pulse.drawer.getByText('Time less the delay').waitFor()
    await capture(workbench, 'pulse.jpg')
  })

  test('three struts', async () => {
    const workbench = await open({ scene: 'empty' })
    await shapeStrut(workbench)
    await capture(workbench, 'strut.jpg')
  })

  test('importing a section, and exporting its field', async () => {
    const workbench = await open({ scene: 'empty' })
    await importSection(workbench, async () =>
      capture(workbench, 'importing.png', (await workbench.importing.dialog.boundingBox())!),
    )
    const exporting = new ExportDialog(workbench)
    await exporting.open()
    const preview = exporting.dialog.getByRole('img', { name: 'Preview of the figure' })
    const farField = await preview.evaluate((image) => image.outerHTML)
    await exporting.choose('Field')
    await expect.poll(() => preview.evaluate((image) => image.outerHTML), { timeout: 30_000 }).not.toBe(farField)
    await capture(workbench, 'exporting.png', (await exporting.dialog.boundingBox())!)
  })

  test('an array of rods, in the dark theme', async () => {
    const workbench = await open({ scene: 'empty', colorScheme: 'dark' })
    await layOutRods(workbench)
    await workbench.results.verification.filter({ hasText: 'Agrees' }).waitFor()
    await capture(workbench, 'rods.jpg')
  })
})
