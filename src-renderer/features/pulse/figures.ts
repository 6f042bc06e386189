import type { PulseResult } from '@shared/analyses/pulse/pulse'
import type { Figure, FigureStyle } from '@renderer/plotting/plotly-plot'
import { drawEcho, drawProbeTraces, drawSpectrum, heardProbes } from '@shared/figures/pulse'
import { methodText, timeZeroNote, waveformText } from '@shared/analyses/pulse/captions'
import { useDocumentStore } from '@renderer/scene/document-store'
import { usePulseStore } from './pulse-store'
import { formatNumber } from '@shared/units/format'
import type { FigureKind, FigurePlan } from '@renderer/features/export/figure-kind'
import { caption, errorText, toneOf } from '@shared/figures/captions'
import { plotlyPlan } from '@renderer/export/figures/plotly-figure'

export function signalText(): string {
  const { result, scene } = usePulseStore().finished()
  return `${waveformText(result.waveform)} at ${toneOf(scene.wave)}`
}

export function timeZeroCaption(): string {
  const { result, scene } = usePulseStore().finished()
  return timeZeroNote(scene, result)
}

function pulsePlan(
  draw: (result: PulseResult, style: FigureStyle) => Figure,
  subject: (result: PulseResult) => string[],
): FigurePlan {
  const { result } = usePulseStore().finished()
  const subtitle = caption(signalText(), ...subject(result), methodText(result), errorText(result))
  return plotlyPlan((style) => draw(result, style), useDocumentStore().title, subtitle)
}

const echoText = ({ echo }: PulseResult): string[] => [`Echo toward ${formatNumber(echo.angle, 6)}°`]
const hindrance = (): string | null => usePulseStore().hindrance

export const probeTracesPlot: FigureKind = {
  label: 'Probe traces',
  choices: ['part'],
  note: 'Of the probes that the pulse panel shows.',
  occasional: true,
  hindrance() {
    const { result } = usePulseStore()
    return hindrance() ?? (result && heardProbes(result, 'scattered').length > 0 ? null : 'No probe heard the pulse.')
  },
  plan({ part }) {
    const probes = usePulseStore().plottedProbes(part)
    return pulsePlan(
      (result, style) => drawProbeTraces(result, part, probes, style),
      () => [timeZeroCaption()],
    )
  },
}

export const echoPlot: FigureKind = {
  label: 'Echo',
  choices: [],
  occasional: true,
  hindrance,
  plan: () => pulsePlan(drawEcho, (result) => [...echoText(result), timeZeroCaption()]),
}

export const echoSpectrumPlot: FigureKind = {
  label: 'Echo spectrum',
  choices: [],
  occasional: true,
  hindrance,
  plan: () => pulsePlan(drawSpectrum, echoText),
}
