import { createRequire } from 'node:module'
import type * as Playwright from 'playwright-core'
import { startServer } from '@main/cli/workbench-server'
import type { Scene } from '@shared/document/schema'
import { readMemory } from './memory-gauge'
import { printTable } from './table'

/** Two unlike shapes, so that a helper thread has one to factor. The first is in the middle of the canvas. */
const SCENE: Scene = {
  format: 1,
  name: 'Memory',
  wave: { frequency: 150, soundSpeed: 343 },
  source: { type: 'plane', direction: 0 },
  obstacles: [
    { name: 'Strut', shape: { type: 'ellipse', semiAxes: [1, 0.6] }, surface: { type: 'hard' } },
    { name: 'Rod', shape: { type: 'circle', radius: 0.5 }, position: [0, 2], surface: { type: 'soft' } },
  ],
  probes: [[0, -2.5]],
}

const READINGS = 8
const VIEWPORT = { width: 1100, height: 640 }

/** Never the same value twice, so that no cache can answer for an edit. */
const spread = (step: number): number => (step * Math.SQRT2) % 1

type Edit = (page: Playwright.Page, step: number) => Promise<void>

const fieldOf = (page: Playwright.Page, name: string): Playwright.Locator =>
  page.locator(`[aria-label=Properties] input[aria-label="${name}"]`)

/** Set by script, since typed text leaves nodes in the browser's own undo history of fields. */
function entering(name: string, least: number, most: number): Edit {
  return async (page, step) => {
    const field = fieldOf(page, name)
    await field.focus()
    const text = (least + (most - least) * spread(step)).toFixed(5)
    await field.evaluate((input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input')), text)
    await field.press('Enter')
  }
}

/** To and fro, with drafts on the way. */
const drag: Edit = async (page, step) => {
  const box = await page.locator('[aria-label="Scene canvas"]').boundingBox()
  if (!box) throw new Error('The canvas is not on show.')
  const x = box.x + box.width / 2
  const y = box.y + box.height / 2
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + (step % 2 ? 20 : -20), y, { steps: 2 })
  await page.mouse.up()
}

const EDITS = [
  entering('Frequency', 140, 160),
  entering('Width', 1.8, 2.2),
  entering('Direction', 0, 360),
  entering('Rotation', 0, 20),
  drag,
]

/** An edit that changed nothing would pass for one that leaks nothing. */
async function editAndSolve(page: Playwright.Page, step: number): Promise<void> {
  const curve = (): Promise<string | null> =>
    page.locator('[aria-label=Results] .traceresult .js-line').first().getAttribute('d')
  const before = await curve()
  await EDITS[step % EDITS.length](page, step)
  await settle(page)
  if ((await curve()) === before) throw new Error(`Edit ${step} left the far field as it was.`)
}

async function settle(page: Playwright.Page): Promise<void> {
  await page.locator('[aria-label=Results][aria-busy=false]', { hasText: 'Within tolerance' }).waitFor()
  await page.locator('main:has([data-layer=field]:not(.stale)) figure[aria-busy=false]').waitFor()
}

async function openScene(page: Playwright.Page, url: string): Promise<void> {
  // Playwright cannot drive the File System Access picker.
  await page.addInitScript("Reflect.deleteProperty(window, 'showOpenFilePicker')")
  await page.goto(url)
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Open…' }).click(),
  ])
  await chooser.setFiles({ name: 'memory.json', mimeType: 'text/plain', buffer: Buffer.from(JSON.stringify(SCENE)) })
  await page.getByRole('region', { name: 'Objects' }).getByRole('button', { name: 'Strut' }).click()
  await settle(page)
}

/** Edits and solves in the built page. The first half of the run fills the caches and the undo history. */
export async function printMemory(edits = 1000): Promise<void> {
  // Playwright reads its own folder, so it cannot be bundled.
  const { chromium }: typeof Playwright = createRequire(import.meta.url)('playwright-core')
  const server = await startServer(process.env.FARFIELD_PAGE ?? 'out/renderer', 0)
  const browser = await chromium.launch({ executablePath: process.env.FARFIELD_BROWSER })
  try {
    const page = await browser.newPage({ viewport: VIEWPORT })
    const session = await browser.newBrowserCDPSession()
    await openScene(page, server.url)
    const stops = Array.from({ length: READINGS + 1 }, (_, i) => Math.round((i * edits) / READINGS))
    const readings: Record<string, number>[] = []
    let done = 0
    for (const stop of stops) {
      while (done < stop) await editAndSolve(page, ++done)
      readings.push(await readMemory(session, page))
      console.error(`${done} of ${edits} edits`)
    }
    const early = readings[READINGS / 2]
    const late = readings[READINGS]
    const rows = Object.keys(late).map((name) => [
      name,
      ...readings.map((reading) => reading[name].toFixed(name.endsWith('MB') ? 1 : 0)),
      (late[name] / early[name]).toFixed(2),
    ])
    const headings = ['after edits', ...stops.map(String), `${edits} over ${stops[READINGS / 2]}`]
    printTable(`Memory after collection, in Chromium ${browser.version()}`, headings, rows)
  } finally {
    await browser.close()
    await server.close()
  }
}
