import stringify from 'json-stringify-pretty-compact'
import type { Scene } from './schema'

/** The text of a scene file. Whatever fits on a line stays on one, and numbers keep every digit. */
export function serialiseScene(scene: Scene): string {
  return `${stringify(scene, { indent: 2, maxLength: 100 })}\n`
}
