import type { PulseEvent } from '@shared/analyses/pulse/pulse'
import type { FieldWindow } from '@shared/solver-api'
import { incidentFrames } from '@workers/analyses/pulse/incident-frames'
import type { PosedPulse } from '@workers/analyses/pulse/problem'
import type { IncidentTerm } from '@workers/analyses/pulse/source'
import { pixelsAboveGround } from '@workers/analyses/pulse/film-pixels'
import type { FluidPixels } from '@workers/fields/field-map'

/** Sends the frames of a march as they are made. Each pass sends them all again. */
export class StreamedFilm {
  readonly times: Float64Array
  private readonly pixels: FluidPixels
  private readonly incidentAt?: (time: number) => Float64Array
  private hasBegun = false

  /** Without `terms`, the march gives the incident field too. */
  constructor(
    private readonly posed: PosedPulse,
    readonly window: FieldWindow,
    terms: IncidentTerm[] | null,
    private readonly send: (event: PulseEvent) => Promise<void>,
  ) {
    this.times = posed.frames?.times ?? new Float64Array(0)
    this.pixels = pixelsAboveGround(window, posed.model, [])
    this.incidentAt = terms ? incidentFrames(terms, posed.timeline.signal, this.pixels) : undefined
  }

  /** A field that is left out is zero. */
  async sendFrame(index: number, scattered?: Float32Array, marched?: Float32Array): Promise<void> {
    const { window, times } = this
    const { fluid, pixels } = this.pixels
    const incident = marched ?? new Float32Array(fluid.length)
    this.incidentAt?.(times[index]).forEach((value, i) => (incident[pixels[i]] = value))
    if (!this.hasBegun) {
      this.hasBegun = true
      // A pixel on a point source has no value.
      incident.forEach((value, pixel) => Number.isFinite(value) || (fluid[pixel] = 0))
      await this.send({
        type: 'film',
        film: { window, fluid, times: Array.from(times, (time) => time / this.posed.speed) },
      })
    }
    const frame = { index, scattered: scattered ?? new Float32Array(fluid.length), incident }
    for (let i = 0; i < fluid.length; i++) if (!fluid[i]) frame.scattered[i] = incident[i] = 0
    await this.send({ type: 'frame', frame })
  }
}
