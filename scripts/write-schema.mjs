import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { importTypeScript } from './lib/import-typescript.mjs'
import { root } from './lib/run.mjs'

const target = join(root, 'resources', 'scene.schema.json')
const { sceneJsonSchema } = await importTypeScript('src-shared/document/json-schema.ts')
const style = { ...(await resolveConfig(target)), filepath: target }
writeFileSync(target, await format(JSON.stringify(sceneJsonSchema()), style))
