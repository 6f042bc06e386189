import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { sameItem, type Item } from '../scene/items'

export const useSelectionStore = defineStore('selection', () => {
  const items = shallowRef<readonly Item[]>([])
  /** The item under the pointer, on the canvas or in the list. */
  const hovered = shallowRef<Item | null>(null)
  const single = computed(() => (items.value.length === 1 ? items.value[0] : null))

  const has = (item: Item): boolean => items.value.some((other) => sameItem(item, other))

  function select(next: readonly Item[]): void {
    items.value = next
  }

  function toggle(item: Item): void {
    select(has(item) ? items.value.filter((other) => !sameItem(item, other)) : [...items.value, item])
  }

  function hover(item: Item | null): void {
    if (!item || !hovered.value || !sameItem(item, hovered.value)) hovered.value = item
  }

  return { items, hovered, single, has, select, toggle, hover }
})
