import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { bin } from '../../../package.json'
import { scratchFolder } from './scratch'

/** FARFIELD_COMMAND points the tests at another build. */
export const COMMAND =
  process.env.FARFIELD_COMMAND ?? fileURLToPath(new URL(`../../../${bin.farfield}`, import.meta.url))

/** Runs the built command to its end. */
export const farfield = (...args) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', maxBuffer: 1 << 28, timeout: 100_000 })

export function sceneFile(scene) {
  const path = join(scratchFolder(), 'scene.json')
  writeFileSync(path, typeof scene === 'string' ? scene : JSON.stringify(scene))
  return path
}
