import type { Task } from '@shared/task'
import type { Box, Size } from './drawing'
import type { LegendEntry } from './legend'

/** The room and the texts that a plot is drawn with. */
export interface DrawRequest extends Size, Task {
  /** The figure's labels, as the user left them. */
  labels: Record<string, string>
  fontSize: number
  dpi: number
  /** For a preview: no raster need be finer than this. */
  screenDpi?: number
}

export interface DrawnPlot {
  /** SVG elements that fill the requested size. */
  content: string
  /** What the user should know of the result, such as a limit that was met. */
  note?: string
  /** That of a legend entry which, at this size, has nothing in the plot. */
  unusedSwatch?: string
  /** Where a pulse's frame lies, and the height that its shape leaves unused. */
  frame?: { box: Box; spareHeight: number }
}

/** A plot that is ready to be drawn at any size. */
export interface PaperPlot {
  /** The texts that can be edited, by the names of their fields. */
  labels: Record<string, string>
  legend: LegendEntry[]
  draw(request: DrawRequest): DrawnPlot | Promise<DrawnPlot>
}

/** The labels Title and Subtitle are set above the plot. */
export interface PaperFigure extends PaperPlot {
  labels: { Title: string; Subtitle: string } & Record<string, string>
}
