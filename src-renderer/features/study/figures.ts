import { referenceNote } from '@shared/io/export/study-table'
import { drawStudy, UNMEASURABLE_MARK } from '@shared/figures/study'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useStudyStore } from './study-store'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import { plotlyPlan } from '@renderer/export/figures/plotly-figure'

export const studyPlot: FigureKind = {
  label: 'Study',
  choices: [],
  occasional: true,
  hindrance: () => useStudyStore().hindrance,
  plan() {
    const { result } = useStudyStore()
    if (!result) throw new Error('There is no study yet.')
    const subtitle = [result.conditions, referenceNote(result, UNMEASURABLE_MARK), ...result.warnings].join(' ')
    return plotlyPlan((style) => drawStudy(result, style), `${useDocumentStore().title}: ${result.title}`, subtitle)
  },
}
