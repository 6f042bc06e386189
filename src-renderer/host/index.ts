import type { Host } from '@shared/host'
import { createBrowserHost } from './browser'

declare global {
  interface Window {
    /** Set by Electron's preload. */
    farfieldHost?: Host
  }
}

export const host: Host = window.farfieldHost ?? createBrowserHost()
export const hasNativeMenus = window.farfieldHost !== undefined
/** Only the desktop app can be opened by a double click, which takes an extension of its own. */
export const SCENE_SUFFIX = window.farfieldHost ? '.farfield' : '.scene.json'
