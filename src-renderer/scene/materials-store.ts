import { defineStore } from 'pinia'
import { computed } from 'vue'
import * as z from 'zod/mini'
import { positive } from '@shared/document/fields'
import { surfaceSchema } from '@shared/document/schema'
import { inputError } from '@shared/input-error'
import { MATERIALS, type NamedMaterial } from '@shared/model/material-library'
import { persisted } from '@renderer/host/persisted'

const named = { label: z.string(), group: z.string(), source: z.string() }
const medium = z.object({
  density: positive,
  soundSpeed: positive,
  shearSpeed: z.optional(positive),
  loss: z.optional(positive),
})
const saved = z.array(z.union([z.object({ ...named, medium }), z.object({ ...named, surface: surfaceSchema })]))

/** The library of named materials. The user's own are kept with the settings; a scene holds only numbers. */
export const useMaterialStore = defineStore('materials', () => {
  const stored = persisted<NamedMaterial[]>('materials', [], (value) => saved.safeParse(value).success)
  // Plain copies, since their surfaces go into scenes, which are frozen and posted to workers.
  const own = computed((): NamedMaterial[] => JSON.parse(JSON.stringify(stored.value)))

  function remove(label: string): void {
    stored.value = own.value.filter((material) => material.label !== label)
  }

  /** It replaces any of the user's own with that name. */
  function add(material: NamedMaterial): void {
    if (MATERIALS.some(({ label }) => label === material.label))
      throw inputError(`the library already has “${material.label}”; choose another name`)
    stored.value = [...own.value.filter(({ label }) => label !== material.label), material]
  }

  return { own, all: computed(() => [...own.value, ...MATERIALS]), add, remove }
})
