import { AudioWaveform, CircleStop, Download, Play, Repeat, StepBack, StepForward } from '@lucide/vue'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import { useExportStore } from '@renderer/features/export/export-store'
import { usePlaybackStore } from './playback-store'
import { usePulseStore } from './pulse-store'
import type { Command, MenuPart } from '@renderer/ui/commands/command'

const isPlayable = (): boolean => usePlaybackStore().playable
const nextPaint = (): Promise<number> => new Promise(requestAnimationFrame)

export const PULSE_COMMANDS = {
  'toggle-pulse': {
    label: 'Pulse panel',
    icon: AudioWaveform,
    shortcuts: ['Shift+P'],
    checked: () => useAnalysisStore().tab === 'pulse',
    run: () => useAnalysisStore().toggle('pulse'),
  },
  'run-pulse': {
    label: 'Run pulse',
    reads: ['scene', 'analysis'],
    icon: Play,
    enabled: () => usePulseStore().runnable,
    failure: 'Could not start the pulse',
    async run(): Promise<void> {
      useAnalysisStore().tab = 'pulse'
      // The frames cover the view, whose size is known only after the opened drawer has been painted.
      await nextPaint().then(nextPaint)
      usePulseStore().start()
    },
  },
  'stop-pulse': {
    label: 'Cancel pulse',
    icon: CircleStop,
    enabled: () => usePulseStore().running,
    run: () => usePulseStore().stop(),
  },
  'play-pulse': {
    label: 'Play or pause the pulse',
    icon: Play,
    shortcuts: ['W'],
    enabled: isPlayable,
    run: () => usePlaybackStore().toggle(),
  },
  'previous-frame': {
    label: 'Previous frame',
    icon: StepBack,
    shortcuts: ['<'],
    enabled: isPlayable,
    run: () => usePlaybackStore().step(-1),
  },
  'next-frame': {
    label: 'Next frame',
    icon: StepForward,
    shortcuts: ['>'],
    enabled: isPlayable,
    run: () => usePlaybackStore().step(1),
  },
  'loop-pulse': {
    label: 'Loop',
    icon: Repeat,
    enabled: isPlayable,
    checked: () => usePlaybackStore().looping,
    run: () => (usePlaybackStore().looping = !usePlaybackStore().looping),
  },
  'export-pulse': {
    label: 'Export pulse…',
    icon: Download,
    describe: () => usePulseStore().exportBlockedReason ?? 'Save the traces, the frames or an animation',
    enabled: () => usePulseStore().exportBlockedReason === null,
    run: () => useExportStore().open('files'),
  },
} satisfies Record<string, Command>

export const PULSE_MENUS: MenuPart[] = [
  { menu: 'Solver', groups: [['toggle-pulse', 'run-pulse', 'stop-pulse']] },
  { menu: 'Results', groups: [['play-pulse', 'previous-frame', 'next-frame', 'loop-pulse', 'export-pulse']] },
]
