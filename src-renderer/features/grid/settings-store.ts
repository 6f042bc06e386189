import { defineStore } from 'pinia'
import { computed } from 'vue'
import { gridSettingsOf, obstacleIndexOf, referenceTo } from '@shared/analyses/grid/order'
import type { GridAnalysis } from '@shared/analyses/grid/schema'
import type { GridGenerator, GridSettings, GridTopology } from '@shared/grid/settings'
import { useSavedAnalyses } from '@renderer/features/analysis/saved-analyses'
import { useSceneStore } from '@renderer/scene/scene-store'

/** The usual aim of a grid that resolves a turbulent boundary layer, and a Reynolds number to be typed over. */
const FIRST_WALL_UNITS = { yPlus: 1, reynolds: 1e6 }

/** What is asked of the grid: one of the document's analyses, which the first change adds to it. */
export const useGridSettingsStore = defineStore('grid-settings', () => {
  const scenes = useSceneStore()
  const saved = useSavedAnalyses('grid', () => ({}))
  const analysis = computed(() => saved.selected)
  const settings = computed(() => gridSettingsOf(analysis.value))
  const obstacleIndex = computed(() => obstacleIndexOf(analysis.value, scenes.scene.obstacles))
  const obstacle = computed(() => (obstacleIndex.value < 0 ? null : scenes.scene.obstacles[obstacleIndex.value]))

  /** One undoable step. A field that is set to undefined goes back to its default. */
  function change(label: string, fields: GridSettings & Pick<GridAnalysis, 'obstacle'>): void {
    saved.update(label, (draft) => {
      for (const [field, value] of Object.entries(fields)) {
        if (value === undefined) Reflect.deleteProperty(draft, field)
        else Reflect.set(draft, field, value)
      }
    })
  }

  function chooseObstacle(index: number): void {
    const { obstacles } = scenes.scene
    change('choose the obstacle to grid', {
      obstacle: obstacles.length > 1 ? referenceTo(index, obstacles) : undefined,
    })
  }

  /** Only the controlled generator makes C-grids, and only a C-grid has a wake, so each choice takes the other along. */
  function chooseTopology(topology: GridTopology): void {
    change('change topology', topology === 'c' ? { topology, generator: undefined } : { topology, wake: undefined })
  }

  function chooseGenerator(generator: GridGenerator): void {
    const plain = { generator, topology: 'o', wake: undefined } as const
    change('change generator', generator === 'controlled' ? { generator: undefined } : plain)
  }

  const askForYPlus = (): void =>
    change('set the first height by y⁺', {
      firstHeight: undefined,
      yPlus: FIRST_WALL_UNITS.yPlus,
      reynolds: settings.value.reynolds ?? FIRST_WALL_UNITS.reynolds,
    })

  const askForHeight = (firstHeight: number | undefined): void =>
    change('set the first height by length', { firstHeight, yPlus: undefined, reynolds: undefined })

  return {
    ...{ saved, analysis, settings, obstacleIndex, obstacle },
    ...{ change, chooseObstacle, chooseTopology, chooseGenerator, askForYPlus, askForHeight },
  }
})
