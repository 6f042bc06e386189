export interface Findable {
  label: string
  /** Where it belongs, such as its menu. */
  group: string
  description?: string
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []

/**
 * The entries in which every typed word begins a word. Those that the label alone satisfies come first, and those that
 * need the description last. Equals keep their order.
 */
export function search<Entry extends Findable>(entries: readonly Entry[], query: string): Entry[] {
  const typed = wordsOf(query)
  function rankOf({ label, group, description = '' }: Entry): number {
    const words = wordsOf(label)
    const places = [
      words.slice(0, typed.length),
      words,
      wordsOf(`${label} ${group}`),
      wordsOf(`${label} ${group} ${description}`),
    ]
    return places.findIndex((place) => typed.every((start) => place.some((word) => word.startsWith(start))))
  }
  return entries
    .map((entry) => ({ entry, rank: rankOf(entry) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry)
}
