import { produce } from 'immer'
import { isRevolved, waveKindOf } from '@shared/document/quantities'
import type { Obstacle, Scene } from '@shared/document/schema'
import { fromPreset, GALLERY, type Preset } from '@shared/geometry/gallery'
import { isGuided, isOverGround } from '@shared/results/subject'
import { emptyScene } from './defaults'
import { freshName } from './items'
import { suitSurroundings } from './surroundings'

/**
 * The scene with a horn of the gallery at the origin, driven at its throat. The throat becomes the only source, and a
 * horn that is a cut brings its baffle. The first body of a scene is made round, as these profiles are meant to be.
 */
export function withHorn(scene: Scene, preset: Preset): Scene {
  const { label, horn } = GALLERY[preset.name]
  return produce(scene, (draft) => {
    if (waveKindOf(scene.wave) !== 'sound') draft.wave = emptyScene().wave
    if (scene.obstacles.length === 0 && !isOverGround(scene)) draft.geometry = 'axisymmetric'
    if (horn === 'cut' && !isOverGround(scene)) draft.surroundings = { type: 'ground', surface: { type: 'hard' } }
    else if (isGuided(scene) || (horn === 'body' && scene.obstacles.length === 0)) delete draft.surroundings
    draft.source = { type: 'none' }
    const obstacle: Obstacle = {
      name: freshName(scene, label),
      ...fromPreset(preset),
      position: [0, 0],
      ...(isOverGround(draft) && !isRevolved(draft) && { rotation: 90 }),
      surface: { type: 'hard' },
      edges: [{ pieces: [0], surface: { type: 'vibrating' } }],
      ...(horn === 'cut' && { cut: true }),
    }
    draft.obstacles.push(obstacle)
    suitSurroundings(draft)
  })
}
