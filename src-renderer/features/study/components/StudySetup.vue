<script setup lang="ts">
import { computed } from 'vue'
import { useStudyStore } from '@renderer/features/study/study-store'
import { STUDY_FIELDS, STUDY_FORMS } from '@renderer/features/study/kinds'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import { optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'

const KINDS = optionsOf(STUDY_FORMS)

const studies = useStudyStore()
const wrong = computed(() => ('refusal' in studies.plan ? studies.plan : null))
</script>

<template>
  <FieldRow label="Vary">
    <SelectField label="Study of" :value="studies.kind" :options="KINDS" @commit="studies.kind = $event" />
  </FieldRow>
  <p class="note">{{ STUDY_FORMS[studies.kind].purpose }}</p>
  <template v-for="field in STUDY_FORMS[studies.kind].fields" :key="field">
    <FieldRow :label="STUDY_FIELDS[field].caption">
      <TextField
        :label="STUDY_FIELDS[field].label"
        placeholder="Automatic"
        :value="studies.texts[field] ?? ''"
        :invalid="wrong?.field === field"
        @commit="studies.texts[field] = $event"
      />
    </FieldRow>
    <p v-if="wrong?.field === field" class="note error" role="alert">{{ wrong.refusal }}</p>
    <p v-else class="note">
      {{ STUDY_FIELDS[field].label }}, such as
      {{ STUDY_FORMS[studies.kind].examples?.[field] ?? STUDY_FIELDS[field].example }}
    </p>
  </template>
</template>
