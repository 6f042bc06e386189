// Remakes the figures in docs/images that `farfield run` draws from the examples. It needs `npm run build` first.
// Name some examples after `--` to make only their figures.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { importTypeScript } from './lib/import-typescript.mjs'
import { fail, root, succeeds } from './lib/run.mjs'
import { ensureBrowser } from './lib/test-browser.mjs'

/** For each example, its pictures and the files of the run that they come from. A map is a tenth of the size as .jpg. */
const PICTURES = {
  'airfoil-grid': { 'airfoil-grid.jpg': 'grid-body-grid.svg' },
  'coated-mast': { 'coated-mast.svg': 'echo-width-sweep.svg' },
  diffuser: { 'diffuser.svg': 'diffusion-bands-normalised-diffusion.svg' },
  harbour: { 'harbour.svg': 'response-sweep.svg' },
  horn: { 'horn.jpg': 'directivity-sweep.svg' },
  'lined-strut': { 'lined-strut.svg': 'far-field.svg' },
  'luneburg-lens': { 'luneburg-lens-field.jpg': 'field.svg' },
  muffler: { 'muffler.svg': 'transmission-loss-sweep.svg' },
  'quiet-strut': { 'quiet-strut.svg': 'optimisation-design.svg' },
  resonator: { 'resonator-field.jpg': 'field.svg' },
  'road-barrier': { 'road-barrier.svg': 'road-traffic-bands-mean.svg' },
  'steel-float': { 'steel-float.svg': 'target-strength-sweep.svg' },
  tissue: { 'tissue.svg': 'burst-probe-traces.svg' },
}

const SCENE_FIGURES = ['far-field.svg', 'field.svg']
const PIXEL_RATIO = 1.25

/** Runs an example into a folder, without its analyses if none of the figures comes from them. */
function runExample(example, figures, folder) {
  const paths = ['resources', 'docs'].map((folder) => join(root, folder, 'examples', `${example}.scene.json`))
  const scene = JSON.parse(readFileSync(paths.find(existsSync), 'utf8'))
  if (figures.every((figure) => SCENE_FIGURES.includes(figure))) delete scene.analyses
  writeFileSync(`${folder}.json`, JSON.stringify(scene))
  return succeeds(process.execPath, ['out/cli/farfield.js', 'run', `${folder}.json`, '--out', folder])
}

async function saveAsJpeg(page, drawing, path) {
  await page.setContent(drawing)
  await page.locator('svg').first().screenshot({ path, quality: 82 })
}

ensureBrowser()
const { launchBrowser } = await importTypeScript('tests/support/browser.ts')
const named = process.argv.slice(2)
const scratch = mkdtempSync(join(tmpdir(), 'farfield-'))
const browser = await launchBrowser(PIXEL_RATIO)
const missed = []
try {
  const page = await browser.newPage({ deviceScaleFactor: PIXEL_RATIO })
  for (const [example, pictures] of Object.entries(PICTURES)) {
    if (named.length > 0 && !named.includes(example)) continue
    const folder = join(scratch, example)
    if (!runExample(example, Object.values(pictures), folder)) {
      missed.push(example)
      continue
    }
    for (const [picture, figure] of Object.entries(pictures)) {
      const drawing = readFileSync(join(folder, figure), 'utf8')
      const path = join(root, 'docs', 'images', picture)
      if (picture.endsWith('.jpg')) await saveAsJpeg(page, drawing, path)
      else writeFileSync(path, drawing)
      console.log(`docs/images/${picture}`)
    }
  }
} finally {
  await browser.close()
  rmSync(scratch, { recursive: true })
}
if (missed.length > 0)
  fail(`These failed or missed their tolerance, so their pictures are as they were: ${missed.join(', ')}.`)
