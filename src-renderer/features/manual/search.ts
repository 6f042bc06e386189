import { PAGES, plainText } from './pages'

export interface Finding {
  address: string
  page: string
  heading: string
  excerpt: string
}

const MOST_FINDINGS = 30
const LETTERS_BEFORE = 50
const LETTERS_AFTER = 130

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

const PASSAGES = [...PAGES.values()].flatMap(({ path, title, sections }) =>
  sections.map(({ heading, anchor, tokens }) => {
    const text = tokens
      .map((token) => plainText([token]))
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim()
    const isForUsers = /^(guide|reference)\//.test(path)
    return { address: `${path}#${anchor}`, page: title, heading, text, letters: folded(text), isForUsers }
  }),
)

function excerptAt(text: string, place: number): string {
  const from = text.lastIndexOf(' ', place - LETTERS_BEFORE) + 1
  const to = text.indexOf(' ', place + LETTERS_AFTER)
  return `${from > 0 ? '… ' : ''}${to < 0 ? text.slice(from) : `${text.slice(from, to)} …`}`
}

/** The sections that hold every word. A word in a heading counts most, then the whole phrase, then the kind of page. */
export function search(query: string): Finding[] {
  const words = folded(query).split(/\s+/).filter(Boolean)
  if (words.length === 0) return []
  const phrase = words.join(' ')
  const found = PASSAGES.flatMap(({ text, letters, isForUsers, ...place }) => {
    const all = `${folded(place.page)} ${folded(place.heading)} ${letters}`
    if (!words.every((word) => all.includes(word))) return []
    const inHeading = words.filter((word) => folded(place.heading).includes(word)).length / words.length
    const score = 4 * inHeading + 2 * Number(all.includes(phrase)) + Number(isForUsers)
    const first = letters.indexOf(letters.includes(phrase) ? phrase : words[0])
    return [{ score, finding: { ...place, excerpt: excerptAt(text, first) } }]
  })
  return found
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_FINDINGS)
    .map(({ finding }) => finding)
}
