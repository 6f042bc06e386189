// Remakes the pictures in docs/images, by driving the built page with the page objects of the tests.
// Name some of the functions below after `--` to take only their pictures.
import { join } from 'node:path'
import { ensureDependencies } from './lib/dependencies.mjs'
import { fail, root } from './lib/run.mjs'

ensureDependencies()
const { buildProduct } = await import('./lib/build-product.mjs')
const { ensureBrowser } = await import('./lib/test-browser.mjs')
const { importTypeScript } = await import('./lib/import-typescript.mjs')

ensureBrowser()
await buildProduct()

const { launchBrowser, serveWorkbench } = await importTypeScript('tests/support/browser.ts')
const { importSection, layOutRods, shapeStrut } = await importTypeScript('tests/e2e/jobs.ts')
const { ExportDialog } = await importTypeScript('tests/e2e/pages/export-dialog.ts')
const { GridWorkspace } = await importTypeScript('tests/e2e/pages/grid.ts')
const { PulseView } = await importTypeScript('tests/e2e/pages/pulse.ts')
const { Workbench } = await importTypeScript('tests/e2e/pages/workbench.ts')

const VIEWPORT = { width: 1366, height: 768 }
const PIXEL_RATIO = 1

/** Saves the window, or one dialog. A picture of a field is named .jpg, which makes it a third of the size. */
async function capture(workbench, name, dialog) {
  // The pointer goes to an empty part of the top bar, so that nothing is highlighted.
  await workbench.page.mouse.move(900, 10)
  await workbench.screenshot({
    path: join(root, 'docs', 'images', name),
    clip: await dialog?.boundingBox(),
    ...(name.endsWith('.jpg') && { quality: 80 }),
  })
  console.log(`docs/images/${name}`)
}

async function openingExample(workbench) {
  await workbench.properties.select('Lined rod')
  await workbench.settled()
  await capture(workbench, 'workbench.jpg')
}

async function pulseThroughExample(workbench) {
  const pulse = new PulseView(workbench)
  await workbench.settled()
  await pulse.open()
  await pulse.run()
  await pulse.scrub(0.38)
  await pulse.showPlot('Echo')
  await pulse.drawer.getByText('Time less the delay').waitFor()
  await capture(workbench, 'pulse.jpg')
}

async function threeStruts(workbench) {
  await workbench.discardScene()
  await shapeStrut(workbench)
  await capture(workbench, 'strut.jpg')
}

async function importAndExport(workbench) {
  await workbench.discardScene()
  await importSection(workbench, () => capture(workbench, 'importing.png', workbench.importing.dialog))
  const exporting = new ExportDialog(workbench)
  await exporting.open()
  const preview = exporting.dialog.getByRole('img', { name: 'Preview of the figure' })
  const previewMarkup = () => preview.evaluate((image) => image.outerHTML)
  const farField = await previewMarkup()
  await exporting.choose('Field')
  for (let waits = 0; (await previewMarkup()) === farField; waits++) {
    if (waits === 300) throw new Error('The preview did not show the field within 30 s.')
    await workbench.page.waitForTimeout(100)
  }
  await capture(workbench, 'exporting.png', exporting.dialog)
}

async function rodsInDarkTheme(workbench) {
  await workbench.page.emulateMedia({ colorScheme: 'dark' })
  await workbench.discardScene()
  await layOutRods(workbench)
  await workbench.results.verification.filter({ hasText: 'Agrees' }).waitFor()
  await capture(workbench, 'rods.jpg')
}

async function airfoilGrid(workbench) {
  const grid = new GridWorkspace(workbench)
  await workbench.menu('Examples', 'Airfoil grid')
  await grid.says('C-grid')
  await grid.showMap('Skew')
  await capture(workbench, 'grid.jpg')
}

const TAKES = [openingExample, pulseThroughExample, threeStruts, importAndExport, rodsInDarkTheme, airfoilGrid]
const named = process.argv.slice(2)

const server = await serveWorkbench()
const browser = await launchBrowser(PIXEL_RATIO)
const faults = []
try {
  for (const takePictures of TAKES.filter(({ name }) => named.length === 0 || named.includes(name))) {
    const page = await browser.newPage({ viewport: VIEWPORT, deviceScaleFactor: PIXEL_RATIO, reducedMotion: 'reduce' })
    const workbench = new Workbench(page, server.url)
    await page.goto(server.url)
    await takePictures(workbench)
    faults.push(...workbench.faults)
    await page.close()
  }
} finally {
  await browser.close()
  await server.close()
}
if (faults.length > 0) fail(`The page reported errors:\n${faults.join('\n')}`)
