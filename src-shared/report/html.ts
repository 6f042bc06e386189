import { svgOf } from '@shared/figures/paper/drawing'
import { element, escaped } from '@shared/figures/paper/markup'
import style from './report.css?raw'
import { ATTACHMENT_NAME, type Block, type Report } from './report'

/** The page needs nothing from outside, and is allowed nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"

const tag = (name: string, words: string, attributes = {}): string => element(name, attributes, escaped(words))

const dataUrlOf = (json: string): string => `data:application/json;charset=utf-8,${encodeURIComponent(json)}`

export function reportHtml({ title, imprint, sections, sceneFile }: Report): string {
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    tag('title', title),
    element('style', {}, style),
    '<main>',
    tag('h1', title),
    tag('p', imprint, { class: 'imprint' }),
    ...sections.flatMap(({ heading, blocks }, i) => [
      tag('h2', heading),
      ...blocks.map((block, j) => blockHtml(block, `${i}-${j}`)),
    ]),
    element('p', {}, tag('a', `Save ${ATTACHMENT_NAME}`, { download: ATTACHMENT_NAME, href: dataUrlOf(sceneFile) })),
    element('details', {}, tag('summary', 'Scene file'), tag('pre', sceneFile)),
    '</main>',
    '</html>\n',
  ].join('\n')
}

/** Names in an SVG must not repeat in the page, so each figure's get the block's own `key`. */
const withOwnIds = (svg: string, key: string): string => svg.replace(/ (id="|clip-path="url\(#)/g, ` $1figure-${key}-`)

function blockHtml(block: Block, key: string): string {
  switch (block.kind) {
    case 'paragraph':
      return tag('p', block.text, { class: block.isWarning ? 'warning' : undefined })
    case 'subheading':
      return tag('h3', block.text)
    case 'facts':
      return element('dl', {}, ...block.rows.map(([name, value]) => tag('dt', name) + tag('dd', value)))
    case 'figure':
      return element('figure', {}, withOwnIds(svgOf(block.drawing), key), tag('figcaption', block.caption))
    case 'table': {
      const row = (name: string, cells: string[]): string =>
        element(
          'tr',
          {},
          ...cells.map((cell, i) => tag(name, cell, { class: block.columns[i].numeric ? 'numeric' : undefined })),
        )
      const head = element(
        'thead',
        {},
        row(
          'th',
          block.columns.map(({ heading }) => heading),
        ),
      )
      return element('table', {}, head, element('tbody', {}, ...block.rows.map((cells) => row('td', cells))))
    }
  }
}
