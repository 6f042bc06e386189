import '@fontsource-variable/inter/wght.css'
import './ui/styles/theme.css'
import './ui/styles/base.css'
import './ui/styles/panels.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './app/App.vue'
import { connectAnalyses } from './app/analyses'
import { connectKeyboard } from './app/commands/keyboard'
import { connectNativeMenus } from './app/commands/native-menu'
import { returnFocusFromDialogs } from './app/shell/return-focus'
import { showAnalysesOfFiles } from './app/starting'
import { useExportStore } from './features/export/export-store'
import { GRID_FIGURE } from './features/grid/figure'
import { meshFiles } from './features/grid/mesh-files'
import { keepFarFieldViewInDocument } from './features/results/saved-view'
import { hasNativeMenus, host } from './host'
import { useDocumentStore } from './scene/document-store'
import { useSceneStore } from './scene/scene-store'
import { useSolutionStore } from './solver/solution/solution-store'
import { SCENE_CONTEXT } from './ui/controls/scene-context'
import { restoreDisplayUnits } from './ui/display-units'
import { useNoticeStore } from './ui/notices-store'
import { useParameterStore } from './scene/parameters-store'
import { FORMULA_CONTEXT } from './ui/controls/formula-context'
import { suitFieldToScenes } from './features/results/suited-field'
import { suitUnitsToScenes } from './scene/suited-units'

restoreDisplayUnits()
const app = createApp(App).use(createPinia())
// Opens the first scene, so that the solver starts before anything is laid out.
const documents = useDocumentStore()
useSolutionStore()
suitUnitsToScenes()
suitFieldToScenes()
connectAnalyses()
showAnalysesOfFiles()
keepFarFieldViewInDocument()
useExportStore().offer({ figures: { 'body-grid': GRID_FIGURE }, files: meshFiles })
app.provide(FORMULA_CONTEXT, useParameterStore())
app.provide(SCENE_CONTEXT, useSceneStore()).mount('#app')

returnFocusFromDialogs()
connectKeyboard()
if (hasNativeMenus) connectNativeMenus()
host.onOpenFile((file) => void useNoticeStore().attempt(`Could not open ${file.name}`, () => documents.adopt(file)))
