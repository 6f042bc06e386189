import { createStore, del, set, values } from 'idb-keyval'
import type { AbandonedDraft, Host } from '@shared/host'

/** Each tab has a draft of its own, and holds a lock of the same name, which the browser frees however the tab ends. */
export function browserDrafts(): Pick<Host, 'keepDraft' | 'abandonedDrafts' | 'forgetDraft'> {
  const store = createStore('farfield-drafts', 'drafts')
  const ownId = crypto.randomUUID()
  void navigator.locks.request(ownId, () => new Promise(() => {})).catch(() => undefined)

  return {
    keepDraft: (draft) => (draft ? set(ownId, { ...draft, id: ownId }, store) : del(ownId, store)),
    async abandonedDrafts(): Promise<AbandonedDraft[]> {
      const drafts = await values<AbandonedDraft>(store)
      const { held = [] } = await navigator.locks.query()
      return drafts.filter(({ id }) => !held.some(({ name }) => name === id)).sort((a, b) => b.time - a.time)
    },
    forgetDraft: (id) => del(id, store),
  }
}
