import { AudioWaveform } from '@lucide/vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import { PULSE_COMMANDS, PULSE_MENUS } from './commands'
import { PULSE_FIGURES } from './figures'
import { pulseFiles } from './files'
import { pulseLayer } from './layer'
import { usePlaybackStore } from './playback-store'
import { usePulseStore } from './pulse-store'
import PlaybackControls from './components/PlaybackControls.vue'
import PulseLegend from './components/PulseLegend.vue'
import PulsePanel from './components/PulsePanel.vue'
import PulseStatus from './components/PulseStatus.vue'

export const PULSE: AnalysisFeature = {
  label: 'Pulse',
  icon: AudioWaveform,
  help: 'pulse',
  panel: PulsePanel,
  status: PulseStatus,
  saved: () => usePulseStore().saved,
  commands: PULSE_COMMANDS,
  menus: PULSE_MENUS,
  layers: [pulseLayer],
  canvas: {
    isShown: () => usePlaybackStore().shown !== null,
    controls: PlaybackControls,
    legend: PulseLegend,
    badge: () => (usePulseStore().wavesStale ? { text: 'Pulse out of date', isStale: true } : null),
  },
  files: pulseFiles,
  figures: PULSE_FIGURES,
}
