export type Attributes = Record<string, string | number | undefined>

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
/** XML has no way to write control characters or half a surrogate pair. */
const UNWRITABLE = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu

export const writable = (text: string): string => text.replace(UNWRITABLE, ' ')

/** Any text as the content of an SVG or HTML element, or of a quoted attribute. */
export function escaped(text: string): string {
  return writable(text).replace(/[&<>"]/g, (character) => ENTITIES[character])
}

/** A hundredth of a point is finer than any printer. */
export const rounded = (points: number): number => Math.round(points * 100) / 100

/** The children are markup, so text must be escaped first. */
export function element(name: string, attributes: Attributes = {}, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`,
  )
  return `<${name}${written.join('')}>${children.join('')}</${name}>`
}
