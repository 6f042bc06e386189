<script setup lang="ts" generic="Value extends string">
import { ChevronDown } from '@lucide/vue'
import type { Option } from './option'

const props = defineProps<{ value: Value; label: string; options: readonly Option<Value>[] }>()
const emit = defineEmits<{ commit: [value: Value] }>()

function choose({ target }: Event): void {
  if (target instanceof HTMLSelectElement) emit('commit', props.options[target.selectedIndex].value)
}
</script>

<template>
  <div class="select-field">
    <select class="input" :value="value" :aria-label="label" @change="choose">
      <template v-for="(option, i) in options" :key="option.value">
        <optgroup v-if="option.group && option.group !== options[i - 1]?.group" :label="option.group">
          <option
            v-for="member in options.filter(({ group }) => group === option.group)"
            :key="member.value"
            :value="member.value"
          >
            {{ member.label }}
          </option>
        </optgroup>
        <option v-else-if="!option.group" :value="option.value" :disabled="option.disabled" :title="option.whyNot">
          {{ option.label }}
        </option>
      </template>
    </select>
    <ChevronDown :size="13" />
  </div>
</template>

<style scoped>
.select-field {
  position: relative;
  flex: 1;
  min-width: 0;
}

select.input {
  display: block;
  padding: 0 22px 0 6px;
  appearance: none;
}

svg {
  position: absolute;
  top: 6px;
  right: 6px;
  color: var(--text-faint);
  pointer-events: none;
}
</style>
