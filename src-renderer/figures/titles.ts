import { plainText, type Figure } from './figure'

const TITLE_LINE_LENGTH = 60
const TITLE_LINE_HEIGHT = 24

/** Puts a heading over a figure. A long title is wrapped, since Plotly would cut it off. */
export function withTitle({ data, layout }: Figure, title: string, subtitle: string): Figure {
  const lines = wrap(title)
  return {
    data,
    layout: {
      ...layout,
      title: {
        text: lines.map(plainText).join('<br>'),
        subtitle: { text: plainText(subtitle) },
        x: 0.5,
        y: 0.96,
        yanchor: 'top',
      },
      margin: { ...layout.margin, t: 104 + TITLE_LINE_HEIGHT * lines.length },
    },
  }
}

function wrap(text: string): string[] {
  const line = new RegExp(`\\S.{0,${TITLE_LINE_LENGTH - 1}}(?=\\s|$)|\\S{${TITLE_LINE_LENGTH}}`, 'gu')
  return text.match(line) ?? []
}
