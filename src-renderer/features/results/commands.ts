import { CircleStop, Maximize2, Pin, Play, ShieldCheck, Zap } from '@lucide/vue'
import { isGuided } from '@shared/results/subject'
import { useSceneStore } from '@renderer/scene/scene-store'
import { useSolutionStore } from '@renderer/solver/solution/solution-store'
import type { Command } from '@renderer/ui/commands/command'
import { useSettingsStore } from '@renderer/ui/settings-store'
import { useAwaitedPinStore } from './awaited-pin-store'
import { usePinStore } from './pins-store'

export const SOLVE_COMMANDS = {
  solve: {
    label: 'Solve',
    icon: Play,
    shortcuts: ['Mod+Enter'],
    reads: ['scene'],
    whileTyping: true,
    enabled: () => useSceneStore().scene.obstacles.length > 0 && !useSolutionStore().busy,
    run: () => useSolutionStore().solve(),
  },
  verify: {
    label: 'Verify',
    icon: ShieldCheck,
    shortcuts: ['Mod+Shift+Enter'],
    reads: ['scene'],
    whileTyping: true,
    describe: () => 'Solve by an independent method and compare',
    enabled: () => useSolutionStore().verifiable,
    run: () => useSolutionStore().verify(),
  },
  cancel: {
    label: 'Cancel',
    icon: CircleStop,
    shortcuts: ['Mod+.'],
    whileTyping: true,
    enabled: () => useSolutionStore().busy,
    run: () => useSolutionStore().cancel(),
  },
  'toggle-live': {
    label: 'Auto-solve',
    icon: Zap,
    describe: () => 'Solve after every edit',
    checked: () => useSolutionStore().live,
    run: () => (useSolutionStore().live = !useSolutionStore().live),
  },
  'enlarge-far-field': {
    label: 'Enlarge the far field',
    icon: Maximize2,
    shortcuts: ['Shift+F'],
    enabled: () => useSolutionStore().solution !== null && !isGuided(useSceneStore().scene),
    run: () => (useSettingsStore().farFieldEnlarged = true),
  },
  pin: {
    label: 'Pin this result',
    icon: Pin,
    shortcuts: ['K'],
    asksForText: true,
    reads: ['scene'],
    describe: () => (usePinStore().present < 0 ? 'Pin this result, to compare with later ones' : 'Already pinned'),
    enabled: () => usePinStore().canPin || (usePinStore().present < 0 && useSolutionStore().activity === 'solving'),
    failure: 'Could not pin the result',
    run: () => useAwaitedPinStore().request(),
  },
} satisfies Record<string, Command>

export const SOLVE_MENUS: { menu: 'Solver' | 'Results'; groups: (keyof typeof SOLVE_COMMANDS)[][] }[] = [
  { menu: 'Solver', groups: [['solve', 'verify', 'cancel'], ['toggle-live']] },
  { menu: 'Results', groups: [['enlarge-far-field'], ['pin']] },
]
