import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { tooManyParts } from '@shared/io/import/budget'
import { recordsOf, type DxfRecord, type Group } from './records'

export interface Block {
  heading: DxfRecord
  entities: DxfRecord[]
}

/** Layers and blocks are keyed in upper case, since DXF ignores the case of names. */
export interface DxfDocument {
  header: Map<string, Group>
  layers: Map<string, DxfRecord>
  blocks: Map<string, Block>
  entities: DxfRecord[]
}

const FOLLOWERS = new Set(['VERTEX', 'ATTRIB', 'SEQEND'])

export function parseDocument(text: string): DxfDocument {
  const document: DxfDocument = { header: new Map(), layers: new Map(), blocks: new Map(), entities: [] }
  let section: DxfRecord | undefined
  let entities: DxfRecord[] | undefined

  for (const record of recordsOf(text)) {
    const name = (): string => record.text(2).toUpperCase()
    if (record.type === 'SECTION') {
      section = record
      entities = name() === 'ENTITIES' ? document.entities : undefined
      record.groups.forEach(({ code, value }, i, groups) => {
        if (code === 9 && i + 1 < groups.length) document.header.set(value.toUpperCase(), groups[i + 1])
      })
    } else if (record.type === 'ENDSEC') section = entities = undefined
    else if (record.type === 'LAYER') document.layers.set(name(), record)
    else if (record.type === 'BLOCK') document.blocks.set(name(), { heading: record, entities: (entities = []) })
    else if (record.type === 'ENDBLK') entities = undefined
    else if (FOLLOWERS.has(record.type)) entities?.at(-1)?.followers.push(record)
    else entities?.push(record)
    if (document.entities.length > LIMITS.importedParts) throw tooManyParts(record.source)
  }
  if (section) throw inputError(`the file is cut short: the section that starts at line ${section.line} never ends`)
  return document
}
