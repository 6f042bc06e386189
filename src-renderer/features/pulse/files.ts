import type { PulseResult } from '@shared/analyses/pulse/pulse'
import type { FileContent } from '@shared/host'
import { spectrumCsv, tracesCsv } from '@shared/io/export/pulse-csv'
import type { Task } from '@shared/task'
import { useAnalysisStore } from '@renderer/features/analysis/drawer-store'
import type { FileGroup } from '@renderer/features/export/files'
import { usePulseStore } from './pulse-store'

interface PulseFile {
  label: string
  format: string
  contents: string
  needsFrames?: boolean
  write(result: PulseResult, task: Task): FileContent | Promise<FileContent>
}

const FILES = {
  'pulse.gif': {
    label: 'Animation',
    format: 'GIF',
    contents: 'The wave with its time and colour scale, for slides and browsers',
    needsFrames: true,
    write: async (_, task) => (await import('./animation/gif')).pulseGif(task),
  },
  'pulse-frames.zip': {
    label: 'Frames',
    format: 'ZIP',
    contents: 'A numbered PNG for each frame, and a table of their times',
    needsFrames: true,
    write: async (_, task) => (await import('./animation/frames-zip')).pulseFramesZip(task),
  },
  'pulse-traces.csv': {
    label: 'Traces',
    format: 'CSV',
    contents: 'The signal, the echo and every probe against time',
    write: tracesCsv,
  },
  'pulse-spectrum.csv': {
    label: 'Spectrum',
    format: 'CSV',
    contents: 'The signal’s spectrum, and the echo’s over it',
    write: spectrumCsv,
  },
  'pulse.json': {
    label: 'Pulse',
    format: 'JSON',
    contents: 'The traces and the spectrum, as the command prints them',
    write: (result) => `${JSON.stringify(result)}\n`,
  },
} satisfies Record<string, PulseFile>

export function pulseFiles(): FileGroup | null {
  const pulses = usePulseStore()
  if (!pulses.result) return null
  return {
    title: 'Pulse',
    about: 'The frames show the field and the colour range that the canvas has.',
    blockedReason: pulses.exportBlockedReason,
    comesFirst: useAnalysisStore().tab === 'pulse',
    files: Object.entries<PulseFile>(FILES).map(([name, file]) => ({
      ...file,
      name,
      absence: file.needsFrames ? pulses.framesAbsence : null,
      write: (task) => file.write(pulses.finished().result, task),
    })),
  }
}
