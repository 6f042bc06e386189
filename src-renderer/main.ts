import '@fontsource-variable/inter/wght.css'
import './styles/theme.css'
import './styles/base.css'
import './styles/panels.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { connectKeyboard } from './commands/keyboard'
import { connectNativeMenus } from './commands/native-menu'
import { returnFocusFromDialogs } from './components/shell/return-focus'
import { hasNativeMenus, host } from './host'
import { useDocumentStore } from './stores/document'
import { useNoticeStore } from './stores/notices'

const app = createApp(App).use(createPinia())
// Opens the first scene, so that the solver starts before anything is laid out.
const documents = useDocumentStore()
app.mount('#app')

returnFocusFromDialogs()
connectKeyboard()
if (hasNativeMenus) connectNativeMenus()
host.onOpenFile((file) => void useNoticeStore().attempt(`Could not open ${file.name}`, () => documents.adopt(file)))
