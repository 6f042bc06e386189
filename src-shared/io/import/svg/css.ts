/** The properties that decide whether and where an element is drawn. */
export const INHERITED = ['visibility', 'fill', 'fill-rule', 'stroke']
export const PROPERTIES = [
  ...INHERITED,
  'display',
  'opacity',
  'clip-path',
  'mask',
  'transform',
  'transform-origin',
  'transform-box',
  'width',
  'height',
]
const COMPOUND = /^(\*|[\w-]+)?([.#][\w\u00a0-\uffff-]+)*$/

export interface Declaration {
  property: string
  value: string
  important: boolean
}

/** The tag, `.class` and `#id` tokens that one element must have, and whether it must be the child of the one before. */
export interface Step {
  tokens: string[]
  isChild: boolean
}

/** Null for a selector that uses more than tags, classes, ids and the descendant and child combinators. */
export function stepsOf(selector: string): Step[] | null {
  const words = selector.replaceAll('>', ' > ').trim().split(/\s+/)
  if (!words.every((word) => word === '>' || (word !== '' && COMPOUND.test(word))) || words.at(-1) === '>') return null
  return words.flatMap((word, i) =>
    word === '>' ? [] : [{ tokens: word.match(/[.#]?[^.#*]+/g) ?? [], isChild: words[i - 1] === '>' }],
  )
}

const withoutComments = (css: string): string => css.replace(/\/\*[^]*?(\*\/|$)/g, '')

export function declarationsIn(body: string): Declaration[] {
  return withoutComments(body)
    .split(';')
    .flatMap((declaration) => {
      const [name, ...rest] = declaration.split(':')
      const [value, mark] = rest.join(':').split('!')
      const property = name.trim().toLowerCase()
      return PROPERTIES.includes(property) ? [{ property, value: value.trim(), important: mark !== undefined }] : []
    })
}

/** Each outermost `heading { body }`. */
export function blocksIn(text: string): [string, string][] {
  const css = withoutComments(text)
  const blocks: [string, string][] = []
  let depth = 0
  let start = 0
  let opening = 0
  for (const { 0: mark, index } of css.matchAll(/[{};]/g)) {
    if (mark === '{' && depth++ === 0) opening = index
    if (mark === '}' && depth > 0 && --depth === 0)
      blocks.push([css.slice(start, opening).trim(), css.slice(opening + 1, index)])
    if (depth === 0) start = index + 1
  }
  return blocks
}
