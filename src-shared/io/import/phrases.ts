import { counted } from '@shared/text/wording'

const MOST_NAMED = 3

export const NO_UNIT = 'The file states no unit of length, so its numbers were taken as metres.'

/** The first few of a list that may be long. */
export function someOf(items: string[], most = MOST_NAMED): string {
  const rest = items.length > most ? [`and ${items.length - most} more`] : []
  return [...items.slice(0, most), ...rest].join('; ')
}

/** The first few of many warnings of one kind. */
export function firstOf(warnings: string[]): string[] {
  const rest = warnings.length - MOST_NAMED
  return rest > 0 ? [...warnings.slice(0, MOST_NAMED), `The same goes for ${counted(rest, 'other')}.`] : warnings
}

/** Text from a file, cut to a length that suits a message. */
export const excerpt = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text)

/** Counts what a reader skips, by kind, for one warning. */
export class Ignored {
  private readonly counts = new Map<string, number>()

  add(kind: string): void {
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1)
  }

  warnings(): string[] {
    const kinds = [...this.counts].map(([kind, count]) => `${count} ${kind}`)
    return kinds.length > 0 ? [`Ignored: ${kinds.join(', ')}.`] : []
  }
}
