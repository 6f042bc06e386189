import { readFile } from 'node:fs/promises'
import { writeAtomically } from '@main/files/write-atomically'
import { oneWayRanking } from './blaschak'
import { absorbingAir } from './de-groot-hedlin'
import { tabeiAbsorption, tabeiCylinder, tabeiLayer } from './tabei'
import { defaultSettings } from './defaults'
import { HALE_TABLES, haleTable } from './hale'
import { reducedSurvey } from './reduced-models'
import { withSection } from './page'
import { closeCircle, divergence, radiation, table1 } from './villamizar'
import { weberCircle } from './weber'

const SECTIONS = new Map<string, () => Promise<string>>([
  ['table-1', table1],
  ['close-circle', closeCircle],
  ['divergence', divergence],
  ['two-sources', radiation],
  ...HALE_TABLES.map((printed) => [`hale-${printed.number}`, () => haleTable(printed)] as const),
  ['weber', weberCircle],
  ['tabei-cylinder', tabeiCylinder],
  ['tabei-layer', tabeiLayer],
  ['tabei-absorption', tabeiAbsorption],
  ['de-groot-hedlin', absorbingAir],
  ['blaschak', oneWayRanking],
  ['reduced-models', reducedSurvey],
  ['defaults', defaultSettings],
])

const [page, ...chosen] = process.argv.slice(2)
const unknown = chosen.find((name) => !SECTIONS.has(name))
if (unknown) {
  console.error(`There is no table "${unknown}". Choose from: ${[...SECTIONS.keys()].join(', ')}.`)
  process.exit(2)
}

for (const [name, compute] of SECTIONS) {
  if (chosen.length > 0 && !chosen.includes(name)) continue
  const started = performance.now()
  const text = await compute()
  // Read only now, so that an edit made in the meantime is kept.
  await writeAtomically(page, withSection(await readFile(page, 'utf8'), name, text))
  console.log(`${name}: ${((performance.now() - started) / 1000).toFixed(1)} s`)
}
