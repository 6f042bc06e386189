import { studyFigure } from '@shared/figures/study'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import { useStudyStore } from './study-store'

export const STUDY_FIGURES: Record<string, FigureKind> = {
  study: {
    label: 'Study',
    choices: [],
    occasional: true,
    exportBlockedReason: () => useStudyStore().exportBlockedReason,
    title: (sceneName) => `${sceneName}: ${useStudyStore().result?.title}`,
    figure() {
      const { result } = useStudyStore()
      if (!result) throw new Error('There is no study yet.')
      return studyFigure(result)
    },
  },
}
