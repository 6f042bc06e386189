import GithubSlugger from 'github-slugger'
import { Lexer, type Token } from 'marked'

const TEXTS = import.meta.glob<string>('../../../docs/**/*.md', { query: '?raw', import: 'default', eager: true })
const FILES = import.meta.glob<string>('../../../docs/images/*', { query: '?url', import: 'default', eager: true })

/** A heading, and the tokens of all that follows it up to the next. */
export interface Section {
  heading: string
  depth: number
  /** The same as on GitHub, so that one link serves in both places. */
  anchor: string
  tokens: Token[]
}

export interface Page {
  /** From docs/. */
  path: string
  title: string
  sections: Section[]
}

/** The words that a reader sees, without their markup. */
export function plainText(tokens: Token[]): string {
  return tokens.map(wordsOf).join('')
}

function wordsOf(token: Token): string {
  if (token.type === 'image') return ''
  if (token.type === 'list') return token.items.map(wordsOf).join(' ')
  if (token.type === 'table') {
    const cells: { tokens: Token[] }[] = [token.header, ...token.rows].flat()
    return cells.map(({ tokens }) => plainText(tokens)).join(' · ')
  }
  if ('tokens' in token && token.tokens) return plainText(token.tokens)
  return 'text' in token ? token.text : ' '
}

export function sectionsOf(markdown: string): Section[] {
  const slugger = new GithubSlugger()
  const sections: Section[] = []
  for (const token of Lexer.lex(markdown)) {
    if (token.type === 'heading') {
      const heading = wordsOf(token)
      sections.push({ heading, depth: token.depth, anchor: slugger.slug(heading), tokens: [] })
    } else sections.at(-1)?.tokens.push(token)
  }
  return sections
}

const fromDocs = (file: string): string => file.replace('../../../docs/', '')

export const PAGES = new Map<string, Page>(
  Object.entries(TEXTS).map(([file, markdown]) => {
    const sections = sectionsOf(markdown)
    return [fromDocs(file), { path: fromDocs(file), title: sections[0].heading, sections }]
  }),
)

/** Where the build put each picture, by its path from docs/. */
export const PICTURES = new Map(Object.entries(FILES).map(([file, url]) => [fromDocs(file), url]))

/** Where a link on a page leads, as `path#anchor` from docs/. It is null for a link that leaves docs/. */
export function addressOf(link: string, page: string): string | null {
  const root = 'file:///docs/'
  const { href } = new URL(link, root + page)
  return href.startsWith(root) ? decodeURI(href.slice(root.length)) : null
}

export const pageAt = (address: string): Page | undefined => PAGES.get(address.split('#')[0])
