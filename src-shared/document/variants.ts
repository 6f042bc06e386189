import { InputError, inputError, rethrowUnless, within, type Issue } from '@shared/input-error'
import { listed } from '@shared/text/wording'
import type { ParameterDefinitions, SceneDocument } from './document'
import { withParameters } from './parameters'
import { resolve } from './resolve'
import type { Scene } from './schema'

/** `index` is its place among all the document's variants, hidden ones too. */
export type ResolvedVariant = { name: string; index: number } & ({ scene: Scene } | { issues: Issue[] })

/** The scene of each variant that is not hidden, or why it has none. */
export function shownVariants(document: SceneDocument): ResolvedVariant[] {
  return (document.variants ?? []).flatMap(({ name, hidden, parameters }, index): ResolvedVariant[] => {
    if (hidden) return []
    try {
      return [{ name, index, scene: resolve(document, parameters) }]
    } catch (error) {
      return [{ name, index, issues: rethrowUnless(InputError, error).issues }]
    }
  })
}

/** Which of a document's designs is wanted. */
export interface DesignChoice {
  /** The name of a variant, whose values are taken first. */
  variant?: string
  /** Numbers or formulas for some of the parameters. */
  set?: ParameterDefinitions
}

/** The document with those values in its parameters. Throws InputError, whose path starts in the choice. */
export function withChoice(document: SceneDocument, { variant, set }: DesignChoice): SceneDocument {
  const variants = document.variants ?? []
  const chosen = variants.find(({ name }) => name === variant)
  if (variant !== undefined && !chosen) {
    const known =
      listed(
        variants.map(({ name }) => `"${name}"`),
        'and',
      ) || 'none'
    throw inputError(`there is no variant "${variant}"; the scene has ${known}`, ['variant'])
  }
  return within(['set'], () => withParameters(withParameters(document, chosen?.parameters), set))
}

/**
 * An electromagnetic document with the other polarisation, which is compared with it as a variant would be. Its name
 * is that polarisation, and its `index` follows the variants'.
 */
export function otherPolarisation(
  document: SceneDocument,
): { name: string; index: number; document: SceneDocument } | undefined {
  const { wave, farFieldPlot, variants = [] } = document
  if (!('polarisation' in wave) || farFieldPlot?.onePolarisation) return undefined
  const name = wave.polarisation === 'TM' ? 'TE' : 'TM'
  return { name, index: variants.length, document: { ...document, wave: { ...wave, polarisation: name } } }
}

/** The label of the document's own design, beside its variants and pins. */
export const BASE_LABEL = 'Base design'

/** What a scene's own result is called beside others: `usual`, unless it has a polarisation to go by. */
export const ownName = ({ wave }: Pick<SceneDocument, 'wave'>, usual = BASE_LABEL): string =>
  'polarisation' in wave ? wave.polarisation : usual
