import { referenceNote } from '../../../src-shared/formats/study-table'
import { drawStudy, UNMEASURABLE_MARK } from '../../figures/study'
import { useDocumentStore } from '../../stores/document'
import { useStudyStore } from '../../stores/study'
import type { FigureKind } from '../figure-kind'
import { plotlyPlan } from './plotly-figure'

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
