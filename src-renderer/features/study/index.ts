import { FlaskConical } from '@lucide/vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import { STUDY_FIGURES } from './figures'
import StudyPanel from './components/StudyPanel.vue'
import StudyStatus from './components/StudyStatus.vue'

export const STUDY: AnalysisFeature = {
  label: 'Study',
  icon: FlaskConical,
  panel: StudyPanel,
  status: StudyStatus,
  figures: STUDY_FIGURES,
}
