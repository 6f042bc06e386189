import { SCENE_FORMAT, type Scene } from '@shared/document/schema'

export const SOUND_SPEED_IN_AIR = 343

export function emptyScene(): Scene {
  return {
    format: SCENE_FORMAT,
    wave: { frequency: 1000, soundSpeed: SOUND_SPEED_IN_AIR },
    source: { type: 'plane', direction: 0 },
    obstacles: [],
  }
}
