import { issueText } from '@shared/text/places'
import { parseDocument } from '@shared/document/parse'
import { documentSchema, type SceneDocument } from '@shared/document/document'
import { bindingsOf } from '@shared/document/formulas'
import { parameterValues } from '@shared/document/parameters'
import { evaluated } from '@shared/document/resolve'
import { serialiseScene } from '@shared/document/serialise'
import { InputError } from '@shared/input-error'
import { asSentence } from '@shared/text/wording'

/** The text of a scene's file. Throws if the file would be refused on opening, as one past a limit is. */
export function openableContent(scene: SceneDocument): string {
  const content = serialiseScene(scene)
  try {
    parseDocument(new TextEncoder().encode(content))
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const cause = issueText(error.issues[0])
    throw new Error(asSentence(`nothing was written, since the file would not open again: ${cause}`), { cause: error })
  }
  return content
}

/** Such a scene can be shown and mended, though it can be neither solved nor saved. */
function isSceneButForLimits(value: unknown): value is SceneDocument {
  const plain = evaluated(value, bindingsOf(value), parameterValues(Object(value)))
  const issues = documentSchema.safeParse(plain).error?.issues ?? []
  return issues.every(({ code }) => code === 'too_big' || code === 'too_small')
}

/** Unlike a file, a draft may be past a limit: it is the only copy of that work. */
export function parseDraft(content: string): SceneDocument {
  const value: unknown = JSON.parse(content)
  return isSceneButForLimits(value) ? value : parseDocument(content)
}
