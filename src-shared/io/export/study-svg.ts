import { isMeasured, type MeasuredRow, type StudyAxis, type StudyResult } from '@shared/analyses/study/study'
import { referenceNote } from './study-table'

const WIDTH = 900
const HEIGHT = 520
const FRAME = { left: 80, right: 620, top: 70, bottom: 440 }
/** Okabe and Ito's colours, which stay apart under colour blindness. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000']
const MOST_TICKS = 9

interface Scale {
  place(value: number): number
  ticks: { value: number; text: string }[]
}

/** A plot that needs no browser, for the command. */
export function studySvg(result: StudyResult): string {
  const { left, right, top, bottom } = FRAME
  const curves = result.series.map(({ name, rows }) => ({
    name,
    rows: rows.filter(isMeasured).filter(({ error }) => error > 0),
  }))
  const rows = curves.flatMap(({ rows }) => rows)
  const xs = rows.map(({ x }) => x)
  const errors = rows.map(({ error }) => error)
  const x = scaleOf(result.xAxis, xs, left, right)
  const y = scaleOf(result.yAxis, errors, bottom, top)

  function curve({ name, rows }: (typeof curves)[number], i: number): string[] {
    const colour = COLOURS[i % COLOURS.length]
    const stroke = `stroke="${colour}" stroke-width="1.8"${i < COLOURS.length ? '' : ' stroke-dasharray="6 3"'}`
    const marker = (row: MeasuredRow): string =>
      `<circle cx="${x.place(row.x)}" cy="${y.place(row.error)}" r="3.5" stroke="${colour}" fill="${row.belowReference ? 'white' : colour}"/>`
    const points = rows.map((row) => `${x.place(row.x)},${y.place(row.error)}`).join(' ')
    const level = top + 10 + Math.min(22, (bottom - top) / curves.length) * i
    return [
      `<polyline points="${points}" fill="none" ${stroke}/>`,
      ...rows.map(marker),
      `<path d="M${right + 16} ${level}h24" ${stroke}/>`,
      text(right + 46, level + 4, name),
    ]
  }

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" height="${HEIGHT}" font-family="Helvetica, Arial, sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    text(left, 30, result.title, 'font-size="17"'),
    text(left, 52, result.conditions),
    ...x.ticks.flatMap((tick) => [
      `<path d="M${x.place(tick.value)} ${top}V${bottom}" stroke="#ddd"/>`,
      text(x.place(tick.value), bottom + 18, tick.text, 'text-anchor="middle"'),
    ]),
    ...y.ticks.flatMap((tick) => [
      `<path d="M${left} ${y.place(tick.value)}H${right}" stroke="#ddd"/>`,
      text(left - 8, y.place(tick.value) + 4, tick.text, 'text-anchor="end"'),
    ]),
    `<path d="M${left} ${top}H${right}V${bottom}H${left}Z" fill="none" stroke="#444"/>`,
    text((left + right) / 2, bottom + 42, result.xAxis.label, 'text-anchor="middle"'),
    text(-(top + bottom) / 2, 24, result.yAxis.label, 'text-anchor="middle" transform="rotate(-90)"'),
    ...curves.flatMap(curve),
    text(left, HEIGHT - 12, referenceNote(result, 'An open circle'), 'fill="#555"'),
    '</svg>\n',
  ].join('\n')
}

function text(x: number, y: number, words: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${words.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`
}

/** From the tick below the least value to the tick above the greatest. A logarithmic axis has whole decades. */
function scaleOf({ logarithmic }: StudyAxis, values: number[], from: number, to: number): Scale {
  const along = (value: number): number => (logarithmic ? Math.log10(value) : value)
  const places = (values.length > 0 ? values : [1]).map(along)
  const least = Math.min(...places)
  const most = Math.max(...places)
  const step = roundStep(Math.max((most - least || 1) / (MOST_TICKS - 1), logarithmic ? 1 : 0))
  const first = Math.floor(least / step)
  const steps = Math.max(1, Math.ceil(most / step) - first)
  return {
    place: (value) => Number((from + ((to - from) * (along(value) / step - first)) / steps).toFixed(1)),
    ticks: Array.from({ length: steps + 1 }, (_, i) => {
      const tick = Number(((first + i) * step).toPrecision(10))
      return logarithmic ? { value: 10 ** tick, text: `1e${tick}` } : { value: tick, text: String(tick) }
    }),
  }
}

/** The next of 1, 2, 5, 10, … */
function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least))
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10)
}
