<script setup lang="ts">
import { ref } from 'vue'
import { rangeValues } from '@shared/analyses/range'
import { InputError, rethrowUnless } from '@shared/input-error'
import { asSentence } from '@shared/text/wording'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import TextField from '@renderer/ui/controls/TextField.vue'

/** Numbers, typed as a list or a range. An empty field gives none. `whyNot` may refuse them. */
const { values, whyNot } = defineProps<{
  caption: string
  label: string
  placeholder: string
  values?: readonly number[]
  whyNot?: (values: number[]) => string | null
}>()
const emit = defineEmits<{ commit: [values: number[] | undefined] }>()
const wrong = ref<{ text: string; reason: string } | null>(null)

function commit(text: string): void {
  wrong.value = null
  try {
    const read = text ? rangeValues(text) : undefined
    const reason = read && whyNot?.(read)
    if (reason) wrong.value = { text, reason }
    else emit('commit', read)
  } catch (error) {
    wrong.value = { text, reason: rethrowUnless(InputError, error).message }
  }
}
</script>

<template>
  <FieldRow :label="caption">
    <TextField
      :label="label"
      :placeholder="placeholder"
      :value="wrong?.text ?? values?.join(', ') ?? ''"
      :invalid="wrong !== null"
      @commit="commit"
    />
  </FieldRow>
  <p v-if="wrong" class="note error" role="alert">{{ asSentence(wrong.reason) }}</p>
</template>
