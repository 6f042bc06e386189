import { onlyRadiates, waveKindOf } from '@shared/document/quantities'
import { isGuided } from '@shared/results/subject'
import { AudioWaveform } from '@lucide/vue'
import type { AnalysisFeature } from '@renderer/features/analysis/analysis'
import { PULSE_COMMANDS, PULSE_MENUS } from './commands'
import { PULSE_FIGURES } from './figures'
import { pulseFiles } from './files'
import { mapLayer, pulseLayer } from './layer'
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
  suits: (scene) => !isGuided(scene) && !onlyRadiates(scene.source) && waveKindOf(scene.wave) !== 'water',
  status: PulseStatus,
  saved: () => usePulseStore().saved,
  commands: PULSE_COMMANDS,
  menus: PULSE_MENUS,
  layers: [pulseLayer, mapLayer],
  canvas: {
    // The harmonic field knows nothing of a pulse's medium, so it is not shown beside one.
    isShown: () => usePlaybackStore().shown !== null || usePulseStore().medium !== undefined,
    controls: PlaybackControls,
    legend: PulseLegend,
    badge() {
      const { wavesStale, running, frames } = usePulseStore()
      if (wavesStale) return { text: 'Pulse out of date', isStale: true }
      return running && frames ? { text: 'Draft: its error is not yet known' } : null
    },
  },
  files: pulseFiles,
  figures: PULSE_FIGURES,
}
