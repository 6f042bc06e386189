import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { runnerImport } from 'vite'
import { alias } from './lib/aliases.mjs'
import { root } from './lib/run.mjs'

const target = join(root, 'resources', 'scene.schema.json')
const { module } = await runnerImport(join(root, 'src-shared', 'scene', 'json-schema.ts'), { resolve: { alias } })
const style = { ...(await resolveConfig(target)), filepath: target }
writeFileSync(target, await format(JSON.stringify(module.sceneJsonSchema()), style))
