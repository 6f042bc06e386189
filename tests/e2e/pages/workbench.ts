import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Page, PageScreenshotOptions } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { CanvasArea } from './canvas'
import { ImportDialog } from './import-dialog'
import { PropertiesPanel } from './properties'
import { ResultsPanel } from './results'

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')

/** The whole window, as a user sees it. Controls are found by role and label, never by class. */
export class Workbench {
  readonly canvas: CanvasArea
  readonly importing: ImportDialog
  readonly properties: PropertiesPanel
  readonly results: ResultsPanel
  /** Console errors, uncaught exceptions and requests to anywhere else: every test wants none. */
  readonly faults: string[] = []

  constructor(
    readonly page: Page,
    url: string,
  ) {
    this.canvas = new CanvasArea(page)
    this.importing = new ImportDialog(page)
    this.properties = new PropertiesPanel(page)
    this.results = new ResultsPanel(page)
    page.setDefaultTimeout(60_000)
    page.on('pageerror', (error) => this.faults.push(error.stack ?? error.message))
    page.on('console', (message) => {
      if (message.type() === 'error') this.faults.push(message.text())
    })
    page.context().on('request', (request) => {
      const local = [url, 'blob:', 'data:'].some((start) => request.url().startsWith(start))
      if (!local) this.faults.push(`Request to ${request.url()}`)
    })
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true })
  }

  async menu(menu: string, item: string) {
    await this.page.getByRole('menuitem', { name: menu, exact: true }).click()
    await this.page.getByRole('menu').getByText(item).click()
  }

  async setPressed(name: string, pressed: boolean) {
    const button = this.page.locator(`button[aria-label="${name}"]`)
    if ((await button.getAttribute('aria-pressed')) !== String(pressed)) await button.click()
  }

  /** Leaves an empty scene, whether or not there is unsaved work. */
  async discardScene() {
    const isEdited = (await this.page.title()).startsWith('•')
    await this.menu('File', 'New empty scene')
    if (isEdited) await this.button('Don’t save').click()
    await this.results.says('Nothing to solve')
  }

  /** The file that an action saves. */
  async download(action: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()])
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) }
  }

  async save() {
    const { bytes } = await this.download(() => this.page.keyboard.press('ControlOrMeta+s'))
    // The scene counts as saved a moment after its download begins.
    await this.page.waitForFunction(() => !document.title.startsWith('•'))
    return JSON.parse(bytes.toString())
  }

  async openFile(scene: object | string, name = 'test.scene.json') {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button('Open…').click()])
    const buffer = Buffer.from(typeof scene === 'string' ? scene : JSON.stringify(scene))
    if (buffer.length < 1e6) return chooser.setFiles({ name, mimeType: 'application/json', buffer })
    // Playwright takes seconds to hand a large buffer to the page.
    const folder = await mkdtemp(join(tmpdir(), 'farfield-'))
    onTestFinished(() => rm(folder, { recursive: true }))
    await writeFile(join(folder, name), buffer)
    await chooser.setFiles(join(folder, name))
  }

  /** Opens a scene that has a name, and waits until it is the one on show. */
  async openScene(scene: { name: string }) {
    await this.openFile(scene)
    await this.page.getByRole('heading', { level: 1, name: scene.name, exact: true }).waitFor()
  }

  /** Waits until the result, its plot and its field are all drawn. */
  async settled() {
    await this.results.solved()
    await this.results.curves.first().waitFor({ state: 'attached' })
    await this.canvas.fieldDrawn()
  }

  /** How many autosaved drafts the browser holds. */
  draftCount() {
    return this.page.evaluate(async () => {
      const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
      const database = await resultOf(indexedDB.open('farfield-drafts'))
      return resultOf(database.transaction('drafts').objectStore('drafts').count())
    })
  }

  /** Fails on any finding that axe-core rates serious or critical, in the page as it now stands. */
  async expectAccessible() {
    if (!(await this.page.evaluate(() => 'axe' in window))) await this.page.evaluate(await readFile(AXE, 'utf8'))
    const { violations } = await this.page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
    const findings = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`))
    expect.soft(findings).toEqual([])
  }

  async screenshot(options: PageScreenshotOptions) {
    await this.page.evaluate(() => document.fonts.ready)
    return this.page.screenshot(options)
  }
}
