import { clockOf } from '@shared/analyses/pulse/clock'
import type { Colours, ColourScale } from '@shared/figures/chart'
import { shadesOf } from '@shared/figures/field/colouring'
import { FIELD_PALETTES } from '@shared/figures/field/palettes'
import { FIELD_QUANTITIES, type FieldPart } from '@shared/figures/field/quantities'
import type { Figure } from '@shared/figures/figure'
import { echoFigure, frameFigure, heardProbes, probeTracesFigure, spectrumFigure } from '@shared/figures/pulse'
import { capitalised } from '@shared/text/wording'
import type { FigureKind } from '@renderer/features/export/figure-kind'
import { usePlaybackStore } from './playback-store'
import { usePulseStore } from './pulse-store'

/** On the colour scale of the canvas. Without the index of a frame, the field is left as a hole. */
export function playedFrameFigure(part: FieldPart, colours: Colours, index?: number): Figure {
  const sent = usePulseStore().finishedWithFrames()
  const { frames, result } = sent
  const limit = usePlaybackStore().limitOf(part)
  const isClipped = frames.peaks[part].greatest > limit
  const scale: ColourScale = {
    title: `${capitalised(part)} field`,
    colours,
    range: [-limit, limit],
    clipped: [isClipped, isClipped],
  }
  const frame = { window: frames.film.window, scale }
  if (index === undefined) return frameFigure(sent, frame)
  const pixels = (): Uint8ClampedArray => frames.paint(index, part, shadesOf(colours), limit)
  return frameFigure(sent, { ...frame, pixels }, clockOf(result).read(frames.timeAt(index)))
}

const exportBlockedReason = (): string | null => usePulseStore().exportBlockedReason
const plotBlockedReason = (): string | null =>
  exportBlockedReason() ?? (usePulseStore().awaited ? 'A comparison is still running.' : null)

export const PULSE_FIGURES: Record<string, FigureKind> = {
  'pulse-frame': {
    label: 'Pulse frame',
    choices: ['part', 'palette'],
    note: 'The frame at the playhead, on the colour scale of the canvas.',
    occasional: true,
    exportBlockedReason: () => exportBlockedReason() ?? usePulseStore().framesAbsence,
    figure({ part, palette }) {
      const colours = FIELD_PALETTES[palette].from(FIELD_QUANTITIES.real.colours.light)
      return playedFrameFigure(part, colours, usePlaybackStore().frame)
    },
  },
  'probe-traces': {
    label: 'Probe traces',
    choices: ['part'],
    note: 'Of the probes that the pulse panel shows.',
    occasional: true,
    exportBlockedReason() {
      const { result } = usePulseStore()
      return (
        plotBlockedReason() ??
        (result && heardProbes(result, 'scattered').length > 0 ? null : 'No probe heard the pulse.')
      )
    },
    figure: ({ part }) =>
      usePulseStore().comparedFigure('probe-traces', part) ??
      probeTracesFigure(usePulseStore().finished(), part, usePulseStore().plottedProbes(part)),
  },
  echo: {
    label: 'Echo',
    choices: [],
    occasional: true,
    exportBlockedReason: plotBlockedReason,
    figure: () => usePulseStore().comparedFigure('echo', 'total') ?? echoFigure(usePulseStore().finished()),
  },
  'echo-spectrum': {
    label: 'Echo spectrum',
    choices: [],
    occasional: true,
    exportBlockedReason: plotBlockedReason,
    figure: () =>
      usePulseStore().comparedFigure('echo-spectrum', 'total') ?? spectrumFigure(usePulseStore().finished()),
  },
}
