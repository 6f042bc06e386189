import { computed, ref, shallowRef } from 'vue'
import type { Issue } from '@shared/input-error'
import type { Progress } from '@shared/solver-api'

type Activity = 'idle' | 'drafting' | 'solving' | 'verifying' | 'cancelled'

/** One run of an activity. Only the latest may update the status. */
interface Turn {
  isCurrent(): boolean
  onProgress(progress: Progress): void
  end(): void
}

/** What the live solver is doing, and what stopped it last. */
export class Status {
  readonly activity = ref<Activity>('idle')
  readonly progress = shallowRef<Progress | null>(null)
  readonly issues = shallowRef<Issue[]>([])
  readonly failure = ref<string | null>(null)
  readonly busy = computed(() => this.activity.value !== 'idle' && this.activity.value !== 'cancelled')
  /** Whether a newer solution is on its way. */
  readonly solving = computed(() => this.activity.value === 'solving' || this.activity.value === 'drafting')
  private turns = 0

  begin(activity: Activity): Turn {
    const mine = ++this.turns
    const isCurrent = (): boolean => mine === this.turns
    this.activity.value = activity
    this.progress.value = null
    return {
      isCurrent,
      onProgress: (progress) => isCurrent() && (this.progress.value = progress),
      end: () => isCurrent() && (this.activity.value = 'idle'),
    }
  }
}
