import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { hasOutline, indicesOf, itemKey, sameItem, type Item } from './items'

export const useSelectionStore = defineStore('selection', () => {
  const items = shallowRef<readonly Item[]>([])
  /** The item under the pointer, on the canvas or in the list. */
  const hovered = shallowRef<Item | null>(null)
  const single = computed(() => (items.value.length === 1 ? items.value[0] : null))

  /** The selected vertex of the single obstacle, while its points are being edited. */
  const vertex = shallowRef<number | null>(null)
  /** The selected pieces of the single body's outline, by their numbers, while surfaces are given to edges. */
  const edges = shallowRef<readonly number[]>([])
  /** The obstacle that the next shape to be drawn becomes a part of, wherever it lies. */
  const host = shallowRef<number | null>(null)
  const bodies = computed(() => items.value.filter(hasOutline))
  const keys = computed(() => new Set(items.value.map(itemKey)))
  const obstacles = computed(() => indicesOf(items.value, 'obstacle'))

  const has = (item: Item): boolean => keys.value.has(itemKey(item))

  function select(next: readonly Item[], nextVertex: number | null = null): void {
    items.value = next
    vertex.value = nextVertex
    host.value = null
    if (edges.value.length > 0) edges.value = []
  }

  function toggle(item: Item): void {
    select(has(item) ? items.value.filter((other) => !sameItem(item, other)) : [...items.value, item])
  }

  function hover(item: Item | null): void {
    if (!item || !hovered.value || !sameItem(item, hovered.value)) hovered.value = item
  }

  return { items, hovered, single, vertex, edges, host, obstacles, bodies, has, select, toggle, hover }
})
