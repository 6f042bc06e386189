import type { SceneDocument } from '@shared/document/document'
import { parseDocument } from '@shared/document/parse'

const FILES = import.meta.glob<string>('../../resources/templates/*.scene.json', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const ORDER = [
  'barrier',
  'sonar-target',
  'horn',
  'radar-section',
  'muffler',
  'absorber',
  'diffuser',
  'harbour',
  'airfoil-grid',
  'scatterer',
]

/** The plainest scene of each job, to be changed into the user's own. */
export const TEMPLATES: readonly SceneDocument[] = ORDER.map((name) =>
  parseDocument(FILES[`../../resources/templates/${name}.scene.json`]),
)
