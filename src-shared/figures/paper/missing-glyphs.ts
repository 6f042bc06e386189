import { parseXml } from '@rgrove/parse-xml'
import { image, type Size } from './drawing'
import { faceFor } from './fonts'
import { textWidth, type TextStyle } from './text'

/** Gives the data URL of a picture of the line that fills `size`, with its baseline `baseline` from the top. */
export type LinePainter = (text: string, style: TextStyle, size: Size, baseline: number) => Promise<string>

/** As `textAt` writes it. Users' text is escaped, so it holds no angle bracket. */
const TEXT_ELEMENT = /<text [^>]*>[^<]*<\/text>/g

/** In font sizes, above and below the baseline. */
const ASCENT = 1.1
const DESCENT = 0.35

/** The characters that the font for exports lacks, each once. */
export function missingCharacters(text: string): string[] {
  const { advance } = faceFor()
  return [...new Set(text)].filter(
    (character) => /\S/.test(character) && advance(character.codePointAt(0) ?? 0) === null,
  )
}

/** The drawing's content, with a picture in place of each line in a script that the font lacks, such as Chinese. */
export async function withLinesRedrawn(content: string, paint: LinePainter): Promise<string> {
  const pictures = new Map<string, string>()
  for (const markup of content.match(TEXT_ELEMENT) ?? []) {
    const line = missingCharacters(markup).length > 0 && parseXml(markup).root
    if (!line) continue
    const { x, y, fill, 'font-size': fontSize, 'font-weight': weight, 'text-anchor': anchor } = line.attributes
    const style = { size: Number(fontSize), bold: weight === 'bold', colour: fill }
    const size = { width: textWidth(line.text, style), height: (ASCENT + DESCENT) * style.size }
    const left = Number(x) - (anchor === 'middle' ? size.width / 2 : anchor === 'end' ? size.width : 0)
    const baseline = ASCENT * style.size
    const url = await paint(line.text, style, size, baseline)
    pictures.set(markup, image(url, { x: left, y: Number(y) - baseline, ...size }))
  }
  return content.replace(TEXT_ELEMENT, (markup) => pictures.get(markup) ?? markup)
}
