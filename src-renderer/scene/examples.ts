import { parseScene } from '@shared/document/parse'
import type { Scene } from '@shared/document/schema'

const FILES = import.meta.glob<string>('../../resources/examples/*.scene.json', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const ORDER = [
  'three-rods',
  'kite',
  'lined-strut',
  'airfoil',
  'corner-reflector',
  'barrier',
  'resonator',
  'rod-lens',
  'ultrasound-wires',
  'foundation-piles',
  'liquid-lens',
  'spheroid',
]

export const EXAMPLES: readonly Scene[] = ORDER.map((name) =>
  parseScene(FILES[`../../resources/examples/${name}.scene.json`]),
)
