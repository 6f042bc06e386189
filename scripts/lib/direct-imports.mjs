const NUMERICS = /\/src-(workers|shared)\/.*\.ts$/
const OWN_IMPORT = /^import (\{[^}]*\}) from (["'](?:\.\/|@workers\/|@shared\/)[^"']*["']);?/gm

/**
 * Vitest looks an imported name up through a getter at every use, which keeps V8 from inlining it and slows the numerics'
 * inner loops. This reads each name once. It is safe since imports form no cycle and no export is reassigned.
 */
export function directImports() {
  return {
    name: 'direct-imports',
    enforce: 'post',
    transform(code, id) {
      if (!NUMERICS.test(id)) return null
      let count = 0
      const direct = code.replace(OWN_IMPORT, (_, names, source) => {
        const module = `__module${count++}`
        return `import * as ${module} from ${source}; const ${names.replaceAll(' as ', ': ')} = ${module};`
      })
      // Every line stays where it was, so the source map holds.
      return { code: direct, map: null }
    },
  }
}
