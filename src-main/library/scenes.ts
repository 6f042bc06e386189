import type { SceneDocument } from '@shared/document/document'
import { checkDocument, parseDocument } from '@shared/document/parse'
import { resolve as resolveChecked } from '@shared/document/resolve'
import type { Scene } from '@shared/document/schema'
import { withChoice, type DesignChoice } from '@shared/document/variants'
import { readInput } from '@main/files/read-input'

/** Reads and checks a scene file. Its formulas stay as written. */
export function readScene(path: string): SceneDocument {
  return parseDocument(readInput(path))
}

/** A checked copy, so that the caller may go on changing the original. */
export const chosenDesign = (scene: SceneDocument, choice: DesignChoice): SceneDocument =>
  withChoice(checkDocument(scene), choice)

/** The scene in plain numbers, with its formulas worked out. */
export function resolve(scene: SceneDocument, choice: DesignChoice = {}): Scene {
  return resolveChecked(chosenDesign(scene, choice))
}
