import type { Browser } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { launchBrowser, serveWorkbench } from '../support/browser'
import { Workbench, type WorkbenchOptions } from './pages/workbench'

/**
 * Gives a test file a browser and a way to open the built page; FARFIELD_PAGE names another build's folder.
 * A test fails if its page logs an error or asks for anything from outside.
 */
export function useWorkbench() {
  let browser: Browser
  let server: Awaited<ReturnType<typeof serveWorkbench>>
  const opened: Workbench[] = []

  beforeAll(async () => {
    server = await serveWorkbench(process.env.FARFIELD_PAGE)
    browser = await launchBrowser()
  })
  afterEach(async () => {
    const faults = opened.flatMap((workbench) => workbench.faults)
    await Promise.all(opened.splice(0).map((workbench) => workbench.close()))
    expect(faults).toEqual([])
  })
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  return async (options?: WorkbenchOptions) => {
    const workbench = await Workbench.open(browser, server.url, options)
    opened.push(workbench)
    return workbench
  }
}
