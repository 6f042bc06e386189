import type { SceneDocument } from '@shared/document/document'
import { persisted } from '@renderer/host/persisted'
import { emptyScene } from './defaults'
import { EXAMPLES } from './examples'

export const startsEmpty = persisted('starts-empty', false, (value) => typeof value === 'boolean')

export const openingScene = (): SceneDocument => (startsEmpty.value ? emptyScene() : EXAMPLES[0])
