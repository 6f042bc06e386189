import type { Host } from '../../src-shared/host'
import { createBrowserHost } from './browser'

declare global {
  interface Window {
    /** Set by Electron's preload. */
    farfieldHost?: Host
  }
}

export const host: Host = window.farfieldHost ?? createBrowserHost()
export const hasNativeMenus = window.farfieldHost !== undefined
