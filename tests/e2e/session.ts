import type { Browser, Page } from 'playwright-core'
import { afterAll, afterEach, expect } from 'vitest'
import { launchBrowser, PIXEL_RATIO, serveWorkbench } from '../support/browser'
import { Workbench } from './pages/workbench'

export interface OpeningOptions {
  /** What to begin with in place of the first example, which then is not solved. */
  scene?: { name: string } | 'empty'
  autoSolve?: boolean
  colorScheme?: 'light' | 'dark'
  reducedMotion?: 'reduce' | 'no-preference'
  /** Runs in the page, before the page's own code. */
  script?(): void
  /** Runs before the page loads. It may do anything to the tab, so the test gets a new one, at some seconds' cost. */
  prepare?(page: Page): Promise<unknown>
}

const VIEWPORT = { width: 1366, height: 768 }

async function newTab(browser: Browser) {
  const page = await browser.newPage({ viewport: VIEWPORT, deviceScaleFactor: PIXEL_RATIO })
  // Playwright cannot drive the File System Access pickers, so the page takes the way of browsers without them.
  await page.addInitScript(() =>
    ['showOpenFilePicker', 'showSaveFilePicker'].forEach((name) => Reflect.deleteProperty(window, name)),
  )
  return page
}

/** The tests of one process take turns in one tab, which keeps its compiled code. All of it ends with the process. */
let shared: Promise<{ url: string; browser: Browser; idleTabs: Page[] }> | undefined

async function start() {
  const [{ url }, browser] = await Promise.all([serveWorkbench(process.env.FARFIELD_PAGE), launchBrowser()])
  // Vitest ends its workers by a signal, and Playwright removes the browser's profile on exit.
  process.once('SIGTERM', () => process.exit())
  return { url, browser, idleTabs: [] }
}

/** Leaves nothing of a test in its tab: no page, no worker, no storage, no listener. */
async function wipe(page: Page, url: string) {
  await page.removeAllListeners(undefined, { behavior: 'ignoreErrors' })
  page.context().removeAllListeners('request')
  page.on('dialog', (leaving) => leaving.accept())
  await page.goto('about:blank')
  page.removeAllListeners('dialog')
  const session = await page.context().newCDPSession(page)
  await session.send('Storage.clearDataForOrigin', { origin: new URL(url).origin, storageTypes: 'all' })
  await session.detach()
}

async function load({ scene, script, prepare }: OpeningOptions, media: Parameters<Page['emulateMedia']>[0]) {
  const { url, browser, idleTabs } = await (shared ??= start())
  const page = (!prepare && idleTabs.pop()) || (await newTab(browser))
  const workbench = new Workbench(page, url)
  await page.emulateMedia(media)
  await prepare?.(page)
  const scripts = [script, scene && (() => localStorage.setItem('farfield.starts-empty', 'true'))]
  const added = await Promise.all(scripts.map((source) => source && page.addInitScript(source)))
  await page.goto(url)
  await Promise.all(added.map((source) => source?.dispose()))
  return workbench
}

/**
 * Gives a test file a way to open the built page; FARFIELD_PAGE names another build's folder.
 * A test fails if its page logs an error or asks for anything from outside.
 *
 * With `onePage`, a test that names its scene goes on in the last test's page, whose solver is warm. The tests of such
 * a file must close their dialogs, and put back any setting that would disturb the next.
 */
export function useWorkbench({ onePage = false } = {}) {
  let current: { workbench: Workbench; options: OpeningOptions } | undefined

  async function leave(isSpoilt = false) {
    if (!current) return
    const { workbench, options } = current
    current = undefined
    if (isSpoilt || options.prepare) return workbench.page.close()
    const { url, idleTabs } = await shared!
    await wipe(workbench.page, url)
    idleTabs.push(workbench.page)
  }

  afterEach(async ({ task }) => {
    const faults = current?.workbench.faults.splice(0) ?? []
    // A failed test may have left a key or a button down.
    const hasFailed = task.result?.state === 'fail'
    if (hasFailed || !onePage || current?.options.script || current?.options.prepare) await leave(hasFailed)
    expect(faults).toEqual([])
  })
  afterAll(() => leave())

  return async (options: OpeningOptions = {}) => {
    const { scene, script, prepare, autoSolve = true, colorScheme = 'light', reducedMotion = 'reduce' } = options
    if (!scene || script || prepare) await leave()
    if (current) {
      await current.workbench.discardScene()
      await current.workbench.page.emulateMedia({ colorScheme, reducedMotion })
    } else current = { workbench: await load(options, { colorScheme, reducedMotion }), options }

    const { workbench } = current
    await workbench.setPressed('Auto-solve', autoSolve)
    if (typeof scene === 'object') await workbench.openScene(scene)
    return workbench
  }
}
