import type { QualityMeasure } from '@shared/grid/cell-measures'
import type { WorkspaceId } from '@renderer/ui/workspace-store'
import type { GridMeasureId } from '@shared/figures/field/grid-quality'
import type { FieldPalette } from '@shared/figures/field/palettes'
import type { FieldPart, FieldQuantityId } from '@shared/figures/field/quantities'
import type { Figure } from '@shared/figures/figure'
import type { PaperFigure } from '@shared/figures/paper/layout'
import { onPaper } from '@shared/figures/paper/plotter'
import type { Bounds } from '@shared/geometry/bounds'
import { useViewStore } from '@renderer/canvas/view-store'
import { visibleBounds } from '@renderer/canvas/viewport'
import { useDocumentStore } from '@renderer/scene/document-store'

/** What a figure shows. Each kind reads those that it lists. */
export interface FigureChoices {
  region: 'scene' | 'view'
  part: FieldPart
  quantity: FieldQuantityId
  palette: FieldPalette
  measure: GridMeasureId | 'none'
  /** These two are of the Grid workspace's figure. */
  extent: 'view' | 'body' | 'grid'
  quality: QualityMeasure | 'none'
}

/** A figure that the export dialog offers. It reads the stores, and leaves the rest to src-shared/figures. */
export interface FigureKind {
  label: string
  choices: (keyof FigureChoices)[]
  /** Where it is offered, if not in the scattering workspace. */
  workspace?: WorkspaceId
  /** Where its form is set, if not in the dialog. */
  note?: string
  /** Set if the dialog should offer it only while it can be drawn. */
  occasional?: boolean
  /** Why it cannot be drawn now, if it cannot. */
  exportBlockedReason(): string | null
  figure(choices: FigureChoices): Figure
  /** Above the figure. By default it is the scene's name. */
  title?(sceneName: string): string
}

export function paperFigureOf(kind: FigureKind, choices: FigureChoices): PaperFigure {
  const { title } = useDocumentStore()
  return onPaper(kind.figure(choices), kind.title?.(title) ?? title)
}

/** The part of the scene that is chosen, or undefined for the whole. */
export function chosenBounds({ region }: FigureChoices): Bounds | undefined {
  return region === 'view' ? visibleBounds(useViewStore().viewport) : undefined
}
