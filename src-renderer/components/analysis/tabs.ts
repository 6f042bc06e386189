import { AudioWaveform, ChartSpline, FlaskConical } from '@lucide/vue'
import type { Component } from 'vue'
import type { AnalysisId } from '@renderer/stores/analysis'
import PulsePanel from '@renderer/components/pulse/PulsePanel.vue'
import PulseStatus from '@renderer/components/pulse/PulseStatus.vue'
import StudyPanel from '@renderer/components/study/StudyPanel.vue'
import StudyStatus from '@renderer/components/study/StudyStatus.vue'
import SweepPanel from '@renderer/components/sweep/SweepPanel.vue'
import SweepStatus from '@renderer/components/sweep/SweepStatus.vue'

export interface AnalysisTab {
  label: string
  icon: Component
  panel: Component
  /** Shown beside the tabs, also while the drawer is shut, since the work goes on. */
  status?: Component
}

export const ANALYSIS_TABS: Record<AnalysisId, AnalysisTab> = {
  sweep: { label: 'Sweep', icon: ChartSpline, panel: SweepPanel, status: SweepStatus },
  study: { label: 'Study', icon: FlaskConical, panel: StudyPanel, status: StudyStatus },
  pulse: { label: 'Pulse', icon: AudioWaveform, panel: PulsePanel, status: PulseStatus },
}
