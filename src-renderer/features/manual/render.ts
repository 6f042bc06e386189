import { Marked } from 'marked'
import { escaped } from '@shared/figures/paper/markup'
import { addressOf, pageAt, PICTURES, type Page } from './pages'

/** The window and the dialog have the first two levels of heading. */
const LEVELS_ABOVE = 2

/** A page as HTML. A link to another page has its address after the `#`, and the window follows no other link. */
export function renderPage({ path, sections }: Page): string {
  const marked = new Marked({
    renderer: {
      html: ({ text }) => escaped(text),
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens)
        const address = addressOf(href, path)
        if (address && pageAt(address)) return `<a href="#${escaped(address)}">${label}</a>`
        return href.startsWith('http') ? `${label} (${escaped(href)})` : label
      },
      image: ({ href, text }) => `<img src="${PICTURES.get(addressOf(href, path) ?? '')}" alt="${escaped(text)}">`,
    },
  })
  const rendered = sections.map(({ heading, depth, anchor, tokens }) => {
    const tag = `h${depth + LEVELS_ABOVE}`
    return `<${tag} data-anchor="${anchor}" tabindex="-1">${escaped(heading)}</${tag}>${marked.parser(tokens)}`
  })
  return rendered.join('')
}
