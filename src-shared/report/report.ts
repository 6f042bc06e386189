import type { Drawing } from '@shared/figures/paper/drawing'

export interface Table {
  kind: 'table'
  columns: { heading: string; numeric?: boolean }[]
  rows: string[][]
}

/** Every string is plain text, to be shown as it is. */
export type Fact = [string, string]

export type Block =
  | { kind: 'paragraph'; text: string; isWarning?: boolean }
  | { kind: 'subheading'; text: string }
  | { kind: 'facts'; rows: [name: string, value: string][] }
  | Table
  | { kind: 'figure'; drawing: Drawing; caption: string }

interface Section {
  heading: string
  blocks: Block[]
}

/** What a report says. The HTML and the PDF are both made from it. */
export interface Report {
  title: string
  /** The program, its version and the date. */
  imprint: string
  sections: Section[]
  /** The whole scene, pins included, as it would be saved. */
  sceneFile: string
}

/** The name under which both formats carry the scene file. */
export const ATTACHMENT_NAME = 'report.scene.json'

export const FIGURE_WIDTH_MM = 170
/** Thousands of obstacles or probes would bury the rest. */
const MOST_ROWS = 200

export const text = (words: string): Block => ({ kind: 'paragraph', text: words })
export const warning = (words: string): Block => ({ kind: 'paragraph', text: words, isWarning: true })

/** A column's heading, its cell for an item, and whether it is set to the right. */
export type Column<Item> = [heading: string, cell: (item: Item, index: number) => string, kind?: 'numeric']

export function tableOf<Item>(items: readonly Item[], columns: Column<Item>[]): Block[] {
  if (items.length === 0) return []
  const table: Table = {
    kind: 'table',
    columns: columns.map(([heading, , kind]) => ({ heading, numeric: kind === 'numeric' })),
    rows: items.slice(0, MOST_ROWS).map((item, index) => columns.map(([, cell]) => cell(item, index))),
  }
  return items.length > MOST_ROWS ? [table, text(`These are the first ${MOST_ROWS} of ${items.length}.`)] : [table]
}
