import type { Scene } from '@shared/document/schema'
import type { Component } from 'vue'
import type { Layer } from '@renderer/canvas/layers/layer'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import type { FileGroup, HeldFindings } from '@renderer/features/export/files'
import type { Command, MenuPart } from '@renderer/ui/commands/command'
import type { HelpTopic } from '@renderer/ui/help-topics'
import type { AnalysisList } from './saved-analyses'

/** What an analysis puts on the canvas in place of the harmonic field and the solver's grids. */
export interface CanvasContent {
  /** Asked only while the analysis's tab is open. */
  isShown(): boolean
  /** Takes the place of the field's controls in the bar above the canvas. */
  controls?: Component
  /** Takes the place of the field's colour bar. */
  legend?: Component
  badge?(): { text: string; isStale?: boolean } | null
}

/** All that one analysis adds to the window. Its folder exports one of these, and app/analyses.ts lists them. */
export interface AnalysisFeature {
  label: string
  icon: Component
  help: HelpTopic
  panel: Component
  /** Where it gives false the tab is left out, unless it is open or the scene has saved one. The palette still finds it. */
  suits?(scene: Scene): boolean
  /** Shown beside the tabs, also while the drawer is shut, since the work goes on. */
  status?: Component
  /** Its set-ups that are saved with the scene. They are listed above the panel. */
  saved?(): AnalysisList
  /** Starts the selected set-up. A new scene that begins with this analysis calls it unasked. */
  run?: Command
  commands?: Record<string, Command>
  menus?: MenuPart[]
  /** Painted above the field and below the axes. */
  layers?: Layer[]
  canvas?: CanvasContent
  /** For the export dialog, by the ending of each one's file name. */
  figures?: Record<string, FigureKind>
  /** For the export dialog; null while there is no result. */
  files?(): FileGroup | null
  /** For the report, a result that is too slow to be found again; null while there is none. */
  findings?(): HeldFindings | null
}
