import { distance } from 'fastest-levenshtein'

/** "a, b or c". */
export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`
}

/** "1 point" or "1,200 points". The commas are set by hand, since loading a locale slows the command's start. */
export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`

export const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1)

const bare = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '')

/** The known word that this one is most likely a slip for, if any is near enough. */
export function likelyMeant(word: string, known: readonly string[]): string | undefined {
  const typed = bare(word)
  const allowed = typed.length < 2 ? 0 : typed.length < 4 ? 1 : typed.length < 9 ? 2 : 3
  const edits = known.map((candidate) => distance(typed, bare(candidate)))
  const least = Math.min(...edits)
  if (least <= allowed) return known[edits.indexOf(least)]
  return typed.length < 3 ? undefined : known.find((candidate) => bare(candidate).startsWith(typed))
}

/** The solver's messages are clauses, written to follow a field's path. */
export function asSentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}${/[.?!]$/.test(message) ? '' : '.'}`
}
