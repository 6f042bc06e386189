import type { Chart } from './chart'
import type { Plan } from './plan'

/** What a figure shows, before it has a size or a format. */
export interface Figure<Plot = Chart | Plan> {
  /** The stem of its file's name, such as 'far-field'. */
  id: string
  /** What it is, in a word or two. */
  label: string
  /** What a reader needs away from the workbench: the conditions, and how far the numbers can be trusted. */
  caption: string
  plot: Plot
}
