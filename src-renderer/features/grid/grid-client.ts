import type { GenerationStep, GridOrder } from '@shared/grid/generation'
import type { connectToGridWorker, GridConnection } from '@renderer/solver/connect-grid'

export interface GridListener {
  onStep(order: GridOrder, step: NonNullable<GenerationStep>): void
  onFailure(order: GridOrder, error: unknown): void
}

/** How long a newer order waits for the worker before that is replaced. The plain generators work in one long step. */
const PATIENCE_MS = 1500

/**
 * Keeps a worker on the newest order. An older one is left to give its first, coarse grid: were each dropped for the
 * next, a steady drag would never show any.
 */
export class GridClient {
  private connection: GridConnection | null = null
  private wanted: GridOrder | null = null
  private begun: GridOrder | null = null
  private isWorking = false
  private timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly connect: typeof connectToGridWorker,
    private readonly listener: GridListener,
  ) {}

  follow(order: GridOrder): void {
    this.wanted = order
    if (!this.isWorking) return void this.catchUp()
    this.timer ??= setTimeout(() => {
      this.stop()
      void this.catchUp()
    }, PATIENCE_MS)
  }

  /** Ends the worker. Nothing more is reported until the next `follow`. */
  stop(): void {
    this.endWait()
    this.connection?.terminate()
    this.connection = this.begun = null
    this.isWorking = false
  }

  private endWait(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }

  private fail(error: unknown): void {
    const { wanted, isWorking } = this
    this.stop()
    if (wanted && isWorking) this.listener.onFailure(wanted, error)
  }

  private async catchUp(): Promise<void> {
    let connection = this.connection
    try {
      this.isWorking = true
      this.begun = null
      connection = this.connection ??= this.connect((error) => this.fail(error))
      while (this.connection === connection && this.wanted && this.wanted !== this.begun) {
        this.endWait()
        await this.generate(connection, (this.begun = this.wanted))
      }
      if (this.connection !== connection) return
      this.endWait()
      this.isWorking = false
    } catch (error) {
      if (this.connection === connection) this.fail(error)
    }
  }

  private async generate(connection: GridConnection, order: GridOrder): Promise<void> {
    let hasShown = false
    for (let step = await connection.api.begin(order); this.connection === connection;) {
      if (step) this.listener.onStep(order, step)
      hasShown ||= step !== null
      if ((step && ('issues' in step || step.isFinal)) || (hasShown && this.wanted !== order)) return
      step = await connection.api.advance()
    }
  }
}
