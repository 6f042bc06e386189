import { defineStore } from 'pinia'
import { computed } from 'vue'
import type { Variant } from '@shared/document/document'
import { withValuesAt } from '@shared/document/formulas'
import { withParameters } from '@shared/document/parameters'
import { inputError } from '@shared/input-error'
import { LIMITS } from '@shared/limits'
import { useSceneStore } from './scene-store'

const NONE: readonly Variant[] = []

/** Named sets of the parameters' values. Each edit throws InputError, and then changes nothing. */
export const useVariantStore = defineStore('variants', () => {
  const scenes = useSceneStore()
  const variants = computed(() => scenes.document.variants ?? NONE)
  const isTaken = (name: string): boolean => variants.value.some((variant) => variant.name === name)

  function put(label: string, next: Variant[]): void {
    scenes.putDocument(
      label,
      withValuesAt(scenes.document, [{ path: ['variants'], value: next.length > 0 ? next : undefined }]),
    )
  }

  const isApplied = ({ parameters }: Variant): boolean =>
    Object.entries(parameters).every(([name, definition]) => scenes.document.parameters?.[name] === definition)

  /** Keeps the present numbers. Parameters that are formulas go on following them. */
  function add(): void {
    if (variants.value.length >= LIMITS.variants) throw inputError(`the limit is ${LIMITS.variants} variants`)
    let number = variants.value.length + 1
    while (isTaken(`Variant ${number}`)) number++
    const numbers = Object.entries(scenes.document.parameters ?? {}).filter(([, value]) => typeof value === 'number')
    put('add variant', [...variants.value, { name: `Variant ${number}`, parameters: Object.fromEntries(numbers) }])
  }

  function rename(index: number, name: string): void {
    if (!name) return
    if (isTaken(name)) throw inputError(`there is already a variant "${name}"`)
    put('rename variant', variants.value.with(index, { ...variants.value[index], name }))
  }

  function toggle(index: number): void {
    const { hidden, ...shown } = variants.value[index]
    put(
      hidden ? 'show variant' : 'hide variant',
      variants.value.with(index, hidden ? shown : { ...shown, hidden: true }),
    )
  }

  /** The other variants keep their scenes: one that left a parameter to the document is given its present value. */
  function apply(index: number): void {
    const { name, parameters } = variants.value[index]
    const present = scenes.document.parameters ?? {}
    const changing = Object.keys(parameters).filter((key) => parameters[key] !== present[key])
    const kept = Object.fromEntries(changing.map((key) => [key, present[key]]))
    const others = variants.value.map((variant) => ({ ...variant, parameters: { ...kept, ...variant.parameters } }))
    scenes.putDocument(`apply “${name}”`, { ...withParameters(scenes.document, parameters), variants: others })
  }

  const remove = (index: number): void => put('delete variant', variants.value.toSpliced(index, 1))

  return { variants, isApplied, add, rename, toggle, apply, remove }
})
