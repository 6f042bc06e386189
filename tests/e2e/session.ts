import type { Browser, Page } from 'playwright-core'
import { afterEach, expect } from 'vitest'
import { launchBrowser, serveWorkbench } from '../support/browser'
import { Workbench } from './pages/workbench'

export interface OpeningOptions {
  /** What to begin with in place of the first example, which then is not solved. */
  scene?: { name: string } | 'empty'
  colorScheme?: 'light' | 'dark'
  reducedMotion?: 'reduce' | 'no-preference'
  /** Runs in the page, before the page's own code. */
  script?(): void
  /** Runs before the page loads. It may do anything to the tab, so the test gets a new one, at some seconds' cost. */
  prepare?(page: Page): Promise<unknown>
}

const VIEWPORT = { width: 1366, height: 768 }

async function newTab(browser: Browser) {
  const page = await browser.newPage({ viewport: VIEWPORT })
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

/**
 * Gives a test file a way to open the built page; FARFIELD_PAGE names another build's folder.
 * A test fails if its page logs an error or asks for anything from outside.
 */
export function useWorkbench() {
  const opened: { workbench: Workbench; reusable: boolean }[] = []

  afterEach(async ({ task }) => {
    const faults = opened.flatMap(({ workbench }) => workbench.faults)
    for (const { workbench, reusable } of opened.splice(0)) {
      const { url, idleTabs } = await shared!
      // A failed test may have left a key or a button down.
      if (reusable && task.result?.state !== 'fail') {
        await wipe(workbench.page, url)
        idleTabs.push(workbench.page)
      } else await workbench.page.close()
    }
    expect(faults).toEqual([])
  })

  return async ({ scene, colorScheme = 'light', reducedMotion = 'reduce', script, prepare }: OpeningOptions = {}) => {
    const { url, browser, idleTabs } = await (shared ??= start())
    const page = (!prepare && idleTabs.pop()) || (await newTab(browser))
    const workbench = new Workbench(page, url)
    opened.push({ workbench, reusable: !prepare })

    await page.emulateMedia({ colorScheme, reducedMotion })
    await prepare?.(page)
    const scripts = [script, scene && (() => localStorage.setItem('farfield.starts-empty', 'true'))]
    const added = await Promise.all(scripts.map((source) => source && page.addInitScript(source)))
    await page.goto(url)
    await Promise.all(added.map((source) => source?.dispose()))
    if (typeof scene === 'object') await workbench.openScene(scene)
    return workbench
  }
}
