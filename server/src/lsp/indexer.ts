import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver/node';
import type { LanguageService } from '../service';

/** Work is done in slices this long, and a message waits for two at most. */
const SLICE_MS = 2;
/** A progress bar that flashes up is worse than none. */
const PROGRESS_AFTER_MS = 500;

/** Keeps the source index current in the background. */
export class Indexer {
  private running: Promise<void> | undefined;
  private steps: Generator<void> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly service: LanguageService,
    private readonly onSettled: () => void,
  ) {}

  /** To be called after every change. */
  update(): void {
    if (!this.service.needsIndexing()) return;
    this.steps = this.service.index();
    this.running ??= this.run()
      .catch((error: unknown) => this.connection.console.error(`Indexing failed: ${String(error)}`))
      .finally(() => (this.running = undefined));
  }

  /** Resolves when the index is current, or after the given time. */
  async settled(patienceMs?: number): Promise<void> {
    const { running } = this;
    if (!running || patienceMs === undefined) return running;
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([running, new Promise(resolve => (timer = setTimeout(resolve, patienceMs)))]);
    clearTimeout(timer);
  }

  private async run(): Promise<void> {
    let progress: Promise<WorkDoneProgressServerReporter> | undefined;
    const timer = setTimeout(() => {
      progress = this.connection.window.createWorkDoneProgress();
      progress.then(
        reporter => reporter.begin('AppContext Switches', undefined, 'reading source code'),
        () => undefined,
      );
    }, PROGRESS_AFTER_MS);
    try {
      do await nextTurn();
      while (!this.workForOneSlice());
    } finally {
      clearTimeout(timer);
      progress?.then(
        reporter => reporter.done(),
        () => undefined,
      );
    }
    this.onSettled();
  }

  /** Says whether the work is done. */
  private workForOneSlice(): boolean {
    const deadline = performance.now() + SLICE_MS;
    while (performance.now() < deadline) if (this.steps?.next().done !== false) return true;
    return false;
  }
}
