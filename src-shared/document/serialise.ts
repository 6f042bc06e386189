import stringify from 'json-stringify-pretty-compact'
import type { SceneDocument } from './document'

/** A pin's far field that was too long for one line. No text can match, since a JSON string holds no line end. */
const LONG_FAR_FIELD = /^( +"farField": )(\[\n[^"}]*\])/gm

/** The text of a scene file. Whatever fits on a line stays on one, and numbers keep every digit. */
export function serialiseScene(scene: SceneDocument): string {
  const text = stringify(scene, { indent: 2, maxLength: 100 })
  // Nobody reads a far field by eye, and a line for each angle would bury the scene.
  return `${text.replace(LONG_FAR_FIELD, (_, key: string, values: string) => key + values.replace(/\s/g, ''))}\n`
}
