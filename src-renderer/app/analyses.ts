import { AudioWaveform, ChartSpline, FlaskConical } from '@lucide/vue'
import type { Component } from 'vue'
import type { AnalysisId } from '@renderer/features/analysis/drawer-store'
import PulsePanel from '@renderer/features/pulse/components/PulsePanel.vue'
import PulseStatus from '@renderer/features/pulse/components/PulseStatus.vue'
import StudyPanel from '@renderer/features/study/components/StudyPanel.vue'
import StudyStatus from '@renderer/features/study/components/StudyStatus.vue'
import SweepPanel from '@renderer/features/sweep/components/SweepPanel.vue'
import SweepStatus from '@renderer/features/sweep/components/SweepStatus.vue'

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
