<script setup lang="ts">
import { computed } from 'vue'
import { STUDY_FIELDS, STUDY_FORMS, type StudyField } from '@renderer/features/study/kinds'
import { useStudyStore } from '@renderer/features/study/study-store'
import FieldRow from '@renderer/ui/controls/FieldRow.vue'
import { offered, optionsOf } from '@renderer/ui/controls/option'
import SelectField from '@renderer/ui/controls/SelectField.vue'
import TextField from '@renderer/ui/controls/TextField.vue'

const studies = useStudyStore()
const kinds = computed(() => offered(optionsOf(STUDY_FORMS), studies.whyNotKind))
const wrong = computed(() => ('refusal' in studies.plan ? studies.plan : null))
const labelOf = (field: StudyField): string => STUDY_FORMS[studies.kind].labels?.[field] ?? STUDY_FIELDS[field].label
</script>

<template>
  <FieldRow label="Vary">
    <SelectField label="Study of" :value="studies.kind" :options="kinds" @commit="studies.setKind" />
  </FieldRow>
  <p class="note">{{ STUDY_FORMS[studies.kind].purpose }}</p>
  <template v-for="field in STUDY_FORMS[studies.kind].fields" :key="field">
    <FieldRow :label="STUDY_FIELDS[field].caption">
      <TextField
        :label="labelOf(field)"
        placeholder="Automatic"
        :value="studies.texts[field] ?? ''"
        :invalid="wrong?.field === field"
        @commit="studies.setText(field, $event)"
      />
    </FieldRow>
    <p v-if="wrong?.field === field" class="note error" role="alert">{{ wrong.refusal }}</p>
    <p v-else class="note">
      {{ labelOf(field) }}, such as
      {{ STUDY_FORMS[studies.kind].examples?.[field] ?? STUDY_FIELDS[field].example }}
    </p>
  </template>
</template>
