import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { expect, it } from 'vitest'
import { PAGES, ROOT } from './manual'

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  )

const linksOf = (page) =>
  [...PAGES.get(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }))

it.each([...PAGES.keys()])('%s links only to files and headings that exist', (page) => {
  const broken = linksOf(page).filter(
    ({ target, anchor }) =>
      !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(PAGES.get(target)).includes(anchor)),
  )
  expect(broken).toEqual([])
})

it('lists every page in the index', () => {
  const listed = ['README.md', 'docs/README.md', ...linksOf('docs/README.md').map(({ target }) => target)]
  expect([...PAGES.keys()].filter((page) => !listed.includes(page))).toEqual([])
})
