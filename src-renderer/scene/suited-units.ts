import { computed, shallowRef, watch } from 'vue'
import { frequencyOf, wavelengthOf } from '@shared/document/quantities'
import type { Scene } from '@shared/document/schema'
import { typical } from '@shared/units/display'
import { heightOf, obstacleBounds, widthOf } from './extents'
import { useSceneStore } from './scene-store'

/** In metres. Drawings of parts that fit in the hand are dimensioned in millimetres. */
const SMALL = 0.15
/** In hertz. Audio is typed in hertz, and sonar in kilohertz. */
const HIGH = 1e4

/** A length whose unit suits the scene: a millimetre or a metre. */
export function typicalLength(scene: Scene): number {
  const { obstacles, surroundings } = scene
  if (obstacles.length === 0) return 1
  const largest = obstacles.map(obstacleBounds).reduce((most, box) => Math.max(most, widthOf(box), heightOf(box)), 0)
  const duct = surroundings?.type === 'duct' ? surroundings.width : Infinity
  return Math.min(largest, duct, wavelengthOf(scene)) < SMALL && largest < 1 ? 1e-3 : 1
}

/** A frequency whose unit suits the scene. */
export function typicalFrequency({ wave }: Scene): number {
  const frequency = frequencyOf(wave) ?? 1
  return frequency < HIGH || 'polarisation' in wave ? 1 : frequency
}

/** The units of the fields are chosen as a scene opens, so that a bare number keeps its meaning while it is edited. */
export function suitUnitsToScenes(): void {
  const scenes = useSceneStore()
  const opened = shallowRef(scenes.scene)
  watch(
    () => scenes.loads,
    () => (opened.value = scenes.scene),
    { flush: 'sync' },
  )
  typical.length = computed(() => typicalLength(opened.value))
  typical.frequency = computed(() => {
    const { wave } = scenes.scene
    return 'polarisation' in wave ? (wave.frequency < 1e8 ? 1e6 : 1e9) : typicalFrequency(opened.value)
  })
}
