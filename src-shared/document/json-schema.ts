import * as z from 'zod/mini'
import { SCENE_FORMAT, sceneSchema } from './schema'

/** What resources/scene.schema.json holds. Draft 7 is the one that editors support best. */
export function sceneJsonSchema(): object {
  return { title: `Farfield scene, format ${SCENE_FORMAT}`, ...z.toJSONSchema(sceneSchema, { target: 'draft-7' }) }
}
