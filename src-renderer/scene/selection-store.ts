import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { indicesOf, itemKey, sameItem, type Item } from './items'

export const useSelectionStore = defineStore('selection', () => {
  const items = shallowRef<readonly Item[]>([])
  /** The item under the pointer, on the canvas or in the list. */
  const hovered = shallowRef<Item | null>(null)
  const single = computed(() => (items.value.length === 1 ? items.value[0] : null))

  /** The selected vertex of the single obstacle, while its points are being edited. */
  const vertex = shallowRef<number | null>(null)
  const keys = computed(() => new Set(items.value.map(itemKey)))
  const obstacles = computed(() => indicesOf(items.value, 'obstacle'))

  const has = (item: Item): boolean => keys.value.has(itemKey(item))

  function select(next: readonly Item[], nextVertex: number | null = null): void {
    items.value = next
    vertex.value = nextVertex
  }

  function toggle(item: Item): void {
    select(has(item) ? items.value.filter((other) => !sameItem(item, other)) : [...items.value, item])
  }

  function hover(item: Item | null): void {
    if (!item || !hovered.value || !sameItem(item, hovered.value)) hovered.value = item
  }

  return { items, hovered, single, vertex, obstacles, has, select, toggle, hover }
})
