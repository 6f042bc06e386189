import { parseDocument } from '@shared/document/parse'
import type { SceneDocument } from '@shared/document/document'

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
  'road-barrier',
  'horn',
  'muffler',
  'sonic-crystal',
  'harbour',
  'diffuser',
  'resonator',
  'rod-lens',
  'ultrasound-wires',
  'foundation-piles',
  'liquid-lens',
  'luneburg-lens',
  'spheroid',
  'steel-float',
  'fish',
  'coated-mast',
  'quiet-strut',
  'focusing-rods',
  'airfoil-grid',
]

export const EXAMPLES: readonly SceneDocument[] = ORDER.map((name) =>
  parseDocument(FILES[`../../resources/examples/${name}.scene.json`]),
)
