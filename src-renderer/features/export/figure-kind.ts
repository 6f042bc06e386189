import type { GridMeasureId } from '@shared/figures/field/grid-quality'
import type { FieldPart, FieldQuantityId } from '@shared/figures/field/quantities'
import type { Size } from '@shared/figures/paper/drawing'
import type { FieldPalette } from '@shared/figures/field/palettes'
import type { LegendEntry } from '@shared/figures/paper/legend'

/** What a figure shows. Each kind reads those that it lists. */
export interface FigureChoices {
  region: 'scene' | 'view'
  part: FieldPart
  quantity: FieldQuantityId
  palette: FieldPalette
  measure: GridMeasureId | 'none'
}

/** Lets a long export be followed and stopped. */
export interface Task {
  signal: AbortSignal
  /** The fraction is of the present step, and is undefined where it cannot be told. */
  onProgress?(fraction: number | undefined, step?: string): void
}

export interface DrawRequest extends Size, Task {
  /** The plan's labels, as the user left them. */
  labels: Record<string, string>
  fontSize: number
  dpi: number
  /** For a preview: no raster need be finer than this. */
  screenDpi?: number
}

export interface Plot {
  /** SVG elements that fill the requested size. */
  content: string
  /** What the user should know of the result, such as a limit that was met. */
  note?: string
  /** That of a legend entry which, at this size, has nothing in the plot. */
  unusedSwatch?: string
}

/** A figure before it has a size. */
export interface FigurePlan {
  /** The texts that can be edited, by the names of their fields. Title and Subtitle are set above the plot. */
  labels: { Title: string; Subtitle: string } & Record<string, string>
  legend: LegendEntry[]
  draw(request: DrawRequest): Plot | Promise<Plot>
}

export interface FigureKind {
  label: string
  choices: (keyof FigureChoices)[]
  /** Where its form is set, if not in the dialog. */
  note?: string
  /** Set if the dialog should offer it only while it can be drawn. */
  occasional?: boolean
  /** Why it cannot be drawn now, if it cannot. */
  hindrance(): string | null
  plan(choices: FigureChoices): FigurePlan
}
