import type { Scene } from '@shared/document/schema'
import { persisted } from '@renderer/host/persisted'
import { emptyScene } from './defaults'
import { EXAMPLES } from './examples'

export const startsEmpty = persisted('starts-empty', false, (value) => typeof value === 'boolean')

export const openingScene = (): Scene => (startsEmpty.value ? emptyScene() : EXAMPLES[0])
