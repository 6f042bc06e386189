import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import { builtinModules } from 'node:module'
import typescript from 'typescript-eslint'
import { noImportCycles } from './scripts/lib/no-import-cycles.mjs'

/** The folders of src-workers, in the order that data flows. Each may import only from those before it. */
const NUMERICAL_LAYERS = [
  'math',
  'linalg',
  'waves',
  'grid',
  'boundary',
  'scatterer',
  'coupling',
  'fields',
  'runtime',
  'problem',
  'refinement',
  'discretisation',
  'methods',
  'solve',
  'analyses',
]

/** The folders of src-renderer. Each may import only from those before it. */
const PAGE_LAYERS = [
  'host',
  'ui',
  'scene',
  'solver',
  'canvas',
  'plotting',
  'features/drawing',
  'features/export',
  'features/analysis',
  'features/results',
  'features/properties',
  'features/import',
  'features/resonances',
  'features/sweep',
  'features/bands',
  'features/study',
  'features/pulse',
  'features/optimise',
  'features/grid',
  'features/manual',
  'app',
]

const folders = (...names) => ({ regex: `^(${names.join('|')})(/|$)`, message: 'This import runs against the layers.' })
const UPWARD = {
  regex: '^\\.\\./(?!.*(package\\.json|resources/))',
  message: 'Import from another folder by its alias, such as @shared/.',
}
const NODE = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Only src-main may use Node.' }
const ELECTRON = { regex: '^electron(/|$)', message: 'Only the shell in src-main may use Electron.' }
const INTERFACE = {
  regex: '^(vue|pinia|plotly\\.js-dist|@vue)(/|$)',
  message: 'Only src-renderer draws the interface.',
}
const NUMERICS_BUT_A_WORKER = {
  regex: '^@workers/(?![^/]+\\.worker(\\.ts)?\\?worker)',
  message: 'The page reaches the numerics only as a worker, through Comlink.',
}
const NOT_FOR_NUMERICS = [folders('@main', '@renderer'), NODE, ELECTRON, INTERFACE]
const NOT_FOR_PAGE = [folders('@main'), NUMERICS_BUT_A_WORKER, NODE, ELECTRON]

/** Forbids static and dynamic imports alike. */
function forbid(files, forbidden) {
  const patterns = [UPWARD, ...forbidden]
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
    message,
  }))
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-syntax': ['error', ...dynamic] },
  }
}

function numericalLayer(layer, index) {
  const later = NUMERICAL_LAYERS.slice(index + 1)
  const laterLayers = {
    regex: `^@workers/(${[...later.map((name) => `${name}/`), '[^/]+\\.worker'].join('|')})`,
    message: `src-workers/${layer} may import only from the folders before it in eslint.config.js.`,
  }
  return forbid([`src-workers/${layer}/**/*.ts`], [...NOT_FOR_NUMERICS, laterLayers])
}

function pageLayer(layer, index) {
  const laterLayers = {
    regex: `^@renderer/(${[...PAGE_LAYERS.slice(index + 1), 'main'].join('|')})(/|$)`,
    message: `src-renderer/${layer} may import only from the folders before it in eslint.config.js.`,
  }
  return forbid([`src-renderer/${layer}/**/*.{ts,vue}`], [...NOT_FOR_PAGE, laterLayers])
}

export default defineConfig(
  globalIgnores(['out/', '**/generated/']),
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended-error'],
  {
    // Prettier owns the layout.
    rules: Object.fromEntries(
      Object.entries(vue.rules)
        .filter(([, rule]) => rule.meta.type === 'layout')
        .map(([name]) => [`vue/${name}`, 'off']),
    ),
  },
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    plugins: { farfield: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: { 'farfield/no-import-cycles': 'error' },
  },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.vue'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    // An optional prop's type says that it may be undefined.
    rules: { 'vue/require-default-prop': 'off' },
  },
  {
    files: ['src-*/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // AssemblyScript compares without coercion.
  { files: ['src-workers/linalg/kernels/assembly/*.ts'], rules: { eqeqeq: 'off' } },
  { files: ['tests/**/*.ts'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },

  forbid(['src-shared/**/*.ts'], [...NOT_FOR_NUMERICS, folders('@workers')]),
  forbid(['src-workers/**/*.ts'], NOT_FOR_NUMERICS),
  NUMERICAL_LAYERS.map(numericalLayer),
  forbid(['src-renderer/**/*.{ts,vue}'], NOT_FOR_PAGE),
  PAGE_LAYERS.map(pageLayer),
  forbid(['src-main/**/*.ts'], [folders('@renderer', '@workers', '@main/cli'), INTERFACE]),
  forbid(['src-main/{cli,library}/**/*.ts'], [folders('@renderer', '@main/shell'), INTERFACE, ELECTRON]),
  forbid(
    ['src-main/files/**/*.ts'],
    [folders('@renderer', '@workers', '@main/cli', '@main/shell'), INTERFACE, ELECTRON],
  ),
)
