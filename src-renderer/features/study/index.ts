import { isRevolved } from '@shared/document/quantities'
import { isInFreeSpace } from '@shared/results/subject'
import { FlaskConical } from '@lucide/vue'
import StudyPanel from './components/StudyPanel.vue'
import StudyStatus from './components/StudyStatus.vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import { STUDY_FIGURES } from './figures'
import { useStudyStore } from './study-store'

export const STUDY: AnalysisFeature = {
  label: 'Study',
  icon: FlaskConical,
  help: 'study',
  panel: StudyPanel,
  suits: (scene) => isInFreeSpace(scene) && !isRevolved(scene),
  status: StudyStatus,
  saved: () => useStudyStore().saved,
  figures: STUDY_FIGURES,
}
