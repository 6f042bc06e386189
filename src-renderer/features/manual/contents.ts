import { walkTokens } from 'marked'
import { HELP_TOPICS } from '@renderer/ui/help-topics'
import { addressOf, pageAt, PAGES } from './pages'

export interface Chapter {
  title: string
  pages: { label: string; path: string }[]
}

/** The pages that the index links to, under its headings and in its order. */
export function chapters(): Chapter[] {
  const [, ...sections] = PAGES.get(HELP_TOPICS.contents)?.sections ?? []
  return sections.map(({ heading, tokens }) => {
    const pages: Chapter['pages'] = []
    walkTokens(tokens, (token) => {
      if (token.type !== 'link') return
      const page = pageAt(addressOf(token.href, HELP_TOPICS.contents) ?? '')
      if (page) pages.push({ label: token.text, path: page.path })
    })
    return { title: heading, pages }
  })
}
