import { frequencyOf, withFrequency } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import type { FieldMap } from '@shared/solver-api'
import type { Band } from './bands'
import { bandsOf, frequencyIn } from './frequencies'

/** As many as a band study starts with. A map has no error estimate, so it says how many it summed. */
export const MAP_TONES = 7

/** The third octave that holds the scene's frequency, if it has one. */
export function bandOfScene({ wave }: Scene): Band | undefined {
  const frequency = frequencyOf(wave)
  return frequency === undefined ? undefined : bandsOf({ from: frequency, to: frequency })[0]
}

export const bandText = ({ nominal }: Band): string => `${nominal} Hz band, ${MAP_TONES} tones`

/** The scene at the middles of equal logarithmic steps across a band. */
export const scenesAcross = (scene: Scene, band: Band): Scene[] =>
  Array.from({ length: MAP_TONES }, (_, i) => ({
    ...scene,
    wave: withFrequency(scene.wave, frequencyIn(band, (i + 0.5) / MAP_TONES)) ?? scene.wave,
  }))

/**
 * Sums the energies of maps of one window. The result has no phase: its total and its incident field are the roots of
 * those sums, so that their ratio gives the band's insertion loss.
 */
export function summedMap(maps: FieldMap[]): FieldMap {
  const [{ window, fluid }] = maps
  const scattered = new Float32Array(2 * fluid.length)
  const incident = new Float32Array(2 * fluid.length)
  for (let i = 0; i < scattered.length; i += 2) {
    let bare = 0
    let total = 0
    for (const map of maps) {
      bare += map.incident[i] ** 2 + map.incident[i + 1] ** 2
      total += (map.incident[i] + map.scattered[i]) ** 2 + (map.incident[i + 1] + map.scattered[i + 1]) ** 2
    }
    incident[i] = Math.sqrt(bare)
    scattered[i] = Math.sqrt(total) - incident[i]
  }
  return { window, fluid, scattered, incident }
}
