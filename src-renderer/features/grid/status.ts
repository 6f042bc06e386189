import { CircleAlert, CircleCheck, CirclePause, Info, LoaderCircle, TriangleAlert } from '@lucide/vue'
import type { Component } from 'vue'
import { describeLayout, omissionsOf } from '@shared/analyses/grid/wording'
import { cellCount } from '@shared/grid/cell-measures'
import type { MeasuredGrid } from '@shared/grid/generation'
import { asSentence } from '@shared/text/wording'
import { formatCount, formatDuration } from '@shared/units/format'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useGridStore } from './grid-store'

export interface GridStatus {
  tone: 'neutral' | 'working' | 'good' | 'caution' | 'danger'
  icon: Component
  headline: string
  details: string[]
}

export function gridStatus(): GridStatus {
  const { state, shown, current, issues } = useGridStore()
  if (current) return finished(current)
  const details = issues.map(({ message }) => asSentence(message))
  if (state === 'refused') return { tone: 'danger', icon: CircleAlert, headline: 'This grid cannot be made', details }
  if (state === 'failed') return { tone: 'danger', icon: CircleAlert, headline: 'The generator failed', details }
  if (state === 'stopped') return { tone: 'neutral', icon: CirclePause, headline: 'Stopped', details }
  if (state === 'empty') {
    return { tone: 'neutral', icon: Info, headline: 'Nothing to grid', details: ['Draw an outline, or import one.'] }
  }
  const interim = shown && (shown.isFinal ? 'Showing the last grid.' : 'Showing a coarser grid.')
  return { tone: 'working', icon: LoaderCircle, headline: 'Generating…', details: interim ? [interim] : [] }
}

function finished({ grid, quality, seconds }: MeasuredGrid): GridStatus {
  const size = `${formatCount(cellCount(grid))} cells in ${formatDuration(seconds)}.`
  const details = [size, ...omissionsOf(useSceneStore().scene), ...grid.warnings]
  const headline = describeLayout(grid)
  if (quality.summary.foldedCells > 0)
    return { tone: 'danger', icon: CircleAlert, headline: `Folded ${headline}`, details }
  return grid.warnings.length > 0
    ? { tone: 'caution', icon: TriangleAlert, headline, details }
    : { tone: 'good', icon: CircleCheck, headline, details }
}
