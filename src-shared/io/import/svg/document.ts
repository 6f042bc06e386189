import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml'
import { positionIn } from '@shared/text/text'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { tooManyParts } from '@shared/io/import/budget'
import { matchesMoreThan } from '@shared/io/import/counting'
import { excerpt } from '@shared/io/import/phrases'
import { entityResolver } from './entities'

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg'
/** Past this column, messages give the column too, since the line alone would not locate an element. */
const LONG_LINE = 200

/** An element of SVG's own; those that editors add in their namespaces are left out. */
export interface SvgElement {
  tag: string
  attributes: Map<string, string>
  children: SvgElement[]
  parent?: SvgElement
  /** Of a style element. */
  text: string
  /** For messages: `the <path> "rib" at line 12`. */
  source: string
}

/** Every element, in the file's order: the root comes first. */
export function parseElements(text: string): SvgElement[] {
  if (matchesMoreThan(LIMITS.importedParts, /<\w/g, text)) throw tooManyParts('the number of its tags')
  const elements: SvgElement[] = []
  const placeOf = placeFinder(text)

  function adopt(node: XmlElement, parent: SvgElement | undefined, depth: number): void {
    const [tag, prefix] = node.name.split(':').reverse()
    if (prefix && namespaceOf(node, prefix) !== SVG_NAMESPACE) return
    const attributes = new Map(Object.entries(node.attributes).map(([name, value]) => [name, value.trim()]))
    const id = attributes.get('id')
    const source = `the <${excerpt(tag)}>${id ? ` "${excerpt(id)}"` : ''} at ${placeOf(node.start)}`
    if (depth > LIMITS.importDepth)
      throw inputError(`${source} is nested deeper than the limit of ${LIMITS.importDepth}`)
    const element = { tag, attributes, children: [], parent, text: tag === 'style' ? node.text : '', source }
    elements.push(element)
    parent?.children.push(element)
    for (const child of node.children) if (child instanceof XmlElement) adopt(child, element, depth + 1)
  }

  const root = rootOf(text)
  if (root) adopt(root, undefined, 0)
  if (elements.at(0)?.tag !== 'svg')
    throw inputError(`the file is XML, but its root is <${excerpt(root?.name ?? '')}>, not <svg>`)
  return elements
}

function rootOf(text: string): XmlElement | null {
  // Blanking the declaration forgives space before it, and moves no line.
  const body = text.replace(/^\s*<\?xml\s[^>]*\?>/, (declaration) => declaration.replace(/\S/g, ' '))
  try {
    return parseXml(body, { includeOffsets: true, resolveUndefinedEntity: entityResolver(text) }).root
  } catch (error) {
    if (error instanceof RangeError)
      throw inputError(`elements are nested deeper than the limit of ${LIMITS.importDepth}`)
    if (!(error instanceof XmlError)) throw error
    const cause = error.message.split(' (line ')[0].slice(0, 100)
    // The library's own line and column go wrong after a lone carriage return or an emoji. Its `pos` counts code points.
    let offset = 0
    for (let i = 0; i < error.pos; i++) offset += (body.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1
    const { line, column } = positionIn(body, offset)
    throw inputError(`line ${line}, column ${column}: the XML cannot be read: ${cause}`)
  }
}

function namespaceOf(node: XmlElement, prefix: string): string | undefined {
  const own: string | undefined = node.attributes[`xmlns:${prefix}`]
  return own ?? (node.parent instanceof XmlElement ? namespaceOf(node.parent, prefix) : undefined)
}

/** Names the places of offsets that come in rising order, in one pass over the text. */
function placeFinder(text: string): (offset: number) => string {
  let scanned = 0
  let line = 1
  let lineStart = 0
  return (offset) => {
    for (; scanned < offset; scanned++) {
      if (text[scanned] === '\n' || (text[scanned] === '\r' && text[scanned + 1] !== '\n')) {
        line++
        lineStart = scanned + 1
      }
    }
    return offset - lineStart < LONG_LINE ? `line ${line}` : `line ${line}, column ${offset - lineStart + 1}`
  }
}
