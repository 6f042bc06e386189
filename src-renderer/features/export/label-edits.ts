import type { PaperFigure } from '@shared/figures/paper/layout'

/** A text of a figure that the user may rewrite. */
interface Label {
  field: string
  original: string
}

/** New texts, by `keyOf`. */
export type LabelEdits = Record<string, string>

/** An edit lapses when its original changes, so that a rewritten label cannot keep an old unit or an old number. */
export const keyOf = ({ field, original }: Label): string => `${field}: ${original}`

const legendLabel = (original: string, index: number): Label => ({ field: `Legend ${index + 1}`, original })

export function labelsOf({ labels, legend }: PaperFigure): Label[] {
  return [
    ...Object.entries(labels).map(([field, original]) => ({ field, original })),
    ...legend.map(({ name }, i) => legendLabel(name, i)),
  ]
}

export function withEdits(plan: PaperFigure, edits: LabelEdits): PaperFigure {
  const textOf = (label: Label): string => edits[keyOf(label)] ?? label.original
  const labels = { ...plan.labels }
  for (const [field, original] of Object.entries(labels)) labels[field] = textOf({ field, original })
  return {
    ...plan,
    labels,
    legend: plan.legend.map((entry, i) => ({ ...entry, name: textOf(legendLabel(entry.name, i)) })),
  }
}
