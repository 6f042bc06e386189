import { useSheetStore } from '@renderer/app/sheet-store'
import { FilePlus, FolderOpen, Import, Save } from '@lucide/vue'
import { hasNativeMenus } from '@renderer/host'
import { emptyScene } from '@renderer/scene/defaults'
import { useDocumentStore } from '@renderer/scene/document-store'
import { useImportStore } from '@renderer/features/import/import-store'
import type { Command } from '@renderer/ui/commands/command'

export const FILE_COMMANDS = {
  new: {
    label: 'New scene…',
    icon: FilePlus,
    // A browser keeps these keys for itself.
    shortcuts: hasNativeMenus ? ['Mod+N'] : undefined,
    whileTyping: true,
    run: () => (useSheetStore().open = 'new'),
  },
  'new-empty': { label: 'New empty scene', run: () => useDocumentStore().replace(emptyScene()) },
  open: {
    label: 'Open…',
    icon: FolderOpen,
    shortcuts: ['Mod+O'],
    whileTyping: true,
    failure: 'Could not open the file',
    run: () => useDocumentStore().open(),
  },
  import: {
    label: 'Import outlines…',
    icon: Import,
    shortcuts: ['Mod+I'],
    whileTyping: true,
    failure: 'Could not import the file',
    run: () => useImportStore().choose(),
  },
  save: {
    label: 'Save',
    icon: Save,
    shortcuts: ['Mod+S'],
    reads: ['scene'],
    whileTyping: true,
    failure: 'Could not save the scene',
    run: () => useDocumentStore().save(),
  },
  'save-as': {
    label: 'Save as…',
    shortcuts: ['Mod+Shift+S'],
    reads: ['scene'],
    whileTyping: true,
    failure: 'Could not save the scene',
    run: () => useDocumentStore().saveAs(),
  },
} satisfies Record<string, Command>
