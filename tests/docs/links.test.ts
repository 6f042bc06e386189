import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, it } from 'vitest'
import { chapters } from '@renderer/features/manual/contents'
import { pageAt, PAGES as BUILT_IN, sectionsOf } from '@renderer/features/manual/pages'
import { renderPage } from '@renderer/features/manual/render'
import { search } from '@renderer/features/manual/search'
import { HELP_TOPICS } from '@renderer/ui/help-topics'
import { PAGES, ROOT } from './manual'

const ANCHORS = new Map([...PAGES].map(([page, text]) => [page, sectionsOf(text).map(({ anchor }) => anchor)]))

function exists(address) {
  const [path, anchor] = address.split('#')
  return anchor ? ANCHORS.get(path)?.includes(anchor) : existsSync(join(ROOT, path))
}

const linksOf = (page) =>
  [...PAGES.get(page).matchAll(/\]\((?!https?:)([^)]*)\)/g)].map(([, link]) =>
    link.startsWith('#') ? page + link : posix.join(posix.dirname(page), link),
  )

it.each([...PAGES.keys()])('%s links only to files and headings that exist', (page) => {
  expect(linksOf(page).filter((address) => !exists(address))).toEqual([])
})

it('leads from every help link of the window to a page and a heading that exist', () => {
  expect(Object.values(HELP_TOPICS).filter((address) => !pageAt(address) || !exists(`docs/${address}`))).toEqual([])
})

it('has every page in the window, and lists each once in the contents', () => {
  const listed = chapters().flatMap(({ pages }) => pages.map(({ path }) => `docs/${path}`))
  expect(['README.md', 'CONTRIBUTING.md', 'docs/README.md', ...listed].sort()).toEqual([...PAGES.keys()].sort())
})

it('shows every picture in the window, and has no link there that leaves the manual', () => {
  const markup = [...BUILT_IN.values()].map(renderPage).join('')
  const values = (attribute) => [...markup.matchAll(new RegExp(` ${attribute}="([^"]*)"`, 'g'))].map(([, text]) => text)
  expect(values('src').length).toBeGreaterThan(5)
  expect(values('src').filter((source) => !existsSync(join(ROOT, source)))).toEqual([])
  expect(values('href').filter((link) => !exists(`docs/${link.slice(1)}`))).toEqual([])
})

it('writes markup in a page as text, and prints the address of a link that it cannot follow', () => {
  const sections = sectionsOf(
    '# A <b> title\n\n<script>x</script>\n\n[Site](https://example.org) [Licence](../LICENSE)',
  )
  const markup = renderPage({ path: 'page.md', title: '', sections })
  expect(markup).not.toMatch(/<(b|script|a)\b/)
  expect(markup).toContain('Site (https://example.org) Licence')
})

it('finds a heading first, whatever the case and accents, and only sections with every word', () => {
  expect(search('SNAPPING')[0].address).toBe('reference/drawing.md#snapping')
  expect(search('karman-trefftz')[0].excerpt).toContain('Kármán-Trefftz')
  expect(search('snapping xylophone')).toEqual([])
})
