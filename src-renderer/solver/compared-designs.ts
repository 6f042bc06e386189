import type { SceneDocument } from '@shared/document/document'
import { withParameters } from '@shared/document/parameters'
import { lineNumberOf } from '@shared/document/pins'
import { resolveUnchecked } from '@shared/document/resolve'
import { otherPolarisation, shownVariants } from '@shared/document/variants'
import type { Stroke } from '@shared/figures/chart'
import { comparisonStroke, variantStroke } from '@shared/figures/strokes'
import { whyIncomparable } from '@shared/results/subject'
import { issueText } from '@shared/text/places'
import type { SceneState } from '@renderer/scene/scene-state'

interface Named {
  name: string
  stroke: Stroke
  /** Its place among the document's variants, or among its pins. */
  index: number
}

/** A variant or a pin, whose results are laid over the scene's own. */
export type Design = Named & SceneState

/** One that cannot be compared has only the reason. */
export type Candidate = Design | (Named & { reason: string })

export function variantDesigns(document: SceneDocument): Candidate[] {
  const variants = shownVariants(document).map((variant): Candidate => {
    const named = { name: variant.name, index: variant.index, stroke: variantStroke(variant.index) }
    if ('issues' in variant) return { ...named, reason: issueText(variant.issues[0]) }
    return {
      ...named,
      scene: variant.scene,
      document: withParameters(document, document.variants?.[variant.index].parameters),
    }
  })
  const other = otherPolarisation(document)
  if (!other) return variants
  return [{ ...other, stroke: variantStroke(other.index), scene: resolveUnchecked(other.document) }, ...variants]
}

/** The variants and the pins that are not hidden. A pin is left out if its numbers would have another meaning. */
export function comparedDesigns({ document, scene: own }: SceneState): Candidate[] {
  const pins = (document.pins ?? []).flatMap((pin, index): Candidate[] => {
    const { name, scene, hidden } = pin
    if (hidden) return []
    const named = { name, index, stroke: comparisonStroke(lineNumberOf(pin, index)) }
    const reason = whyIncomparable(scene, own)
    if (reason) return [{ ...named, reason }]
    return [{ ...named, scene, document: scene }]
  })
  return [...variantDesigns(document), ...pins]
}
