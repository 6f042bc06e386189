<script setup lang="ts">
import { computed, onMounted, useTemplateRef, watch } from 'vue'
import { pageAt } from './pages'
import { renderPage } from './render'

const props = defineProps<{ address: string }>()
const article = useTemplateRef('article')
const page = computed(() => pageAt(props.address))
const markup = computed(() => page.value && renderPage(page.value))

/** The heading takes the focus too, so that the keys scroll the page and a screen reader starts there. */
async function goToHeading(): Promise<void> {
  const anchor = props.address.split('#')[1] ?? page.value?.sections[0].anchor
  const heading = article.value?.querySelector<HTMLElement>(`[data-anchor="${anchor}"]`)
  // A picture that loaded later would push the heading down.
  await Promise.allSettled([...(article.value?.querySelectorAll('img') ?? [])].map((image) => image.decode()))
  heading?.scrollIntoView()
  heading?.focus({ preventScroll: true })
}

onMounted(goToHeading)
watch(() => props.address, goToHeading, { flush: 'post' })
</script>

<template>
  <!-- eslint-disable-next-line vue/no-v-html -- The pages are built into the product, and hold no text of the user's. -->
  <article ref="article" v-html="markup" />
</template>

<style scoped>
article :deep(:is(h3, h4, h5)) {
  margin: 26px 0 8px;
  outline: none;
  font-size: 14px;
  font-weight: 620;
  scroll-margin-top: 24px;
}

article :deep(h3) {
  margin-top: 0;
  font-size: 22px;
}

article :deep(h4) {
  font-size: 17px;
}

article :deep(:is(p, ul, ol, pre, table)) {
  margin: 10px 0;
}

article :deep(:is(ul, ol)) {
  padding-left: 22px;
}

article :deep(strong) {
  font-weight: 620;
}

article :deep(a) {
  color: var(--accent);
}

article :deep(img) {
  max-width: 100%;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

article :deep(code) {
  font: 0.9em/1.5 var(--font-code);
}

article :deep(pre) {
  padding: 9px 12px;
  border-radius: var(--radius);
  background: var(--field);
  white-space: pre-wrap;
}

article :deep(table) {
  width: 100%;
  border-collapse: collapse;
  font-size: 13px;
}

article :deep(:is(th, td)) {
  padding: 5px 14px 5px 0;
  border-bottom: 1px solid var(--border);
  text-align: left;
  vertical-align: top;
}

article :deep(th) {
  color: var(--text-soft);
  font-weight: 550;
}
</style>
