import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver/node';

/** Work is done in slices this long, and a message waits for two at most. */
const SLICE_MS = 2;
/** A progress bar that flashes up is worse than none. */
const PROGRESS_AFTER_MS = 500;

/** Enough for a small project's packages, and for any whose scan is cached. */
export const SCAN_PATIENCE_MS = 300;

export interface Work {
  readonly title: string;
  isNeeded(): boolean;
  /** Begins anew. */
  steps(): Generator<void>;
  /** How far it has come, if that is known. */
  readonly percentage?: () => number;
}

/** Does one kind of reading in the background: of the source code, or of packages. */
export class Indexer {
  private running: Promise<void> | undefined;
  private startedAt = 0;
  private steps: Generator<void> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly work: Work,
    private readonly onSettled: () => void,
  ) {}

  /** To be called after every change. */
  update(): void {
    if (!this.work.isNeeded()) return;
    this.steps = this.work.steps();
    if (!this.running) this.startedAt = performance.now();
    this.running ??= this.run()
      .catch((error: unknown) => this.connection.console.error(`Failed while ${this.work.title}: ${String(error)}`))
      .finally(() => (this.running = undefined));
  }

  /** Resolves when the work is done, or after the given time. */
  async settled(patienceMs?: number): Promise<void> {
    const { running } = this;
    if (!running || patienceMs === undefined) return running;
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([running, new Promise(resolve => (timer = setTimeout(resolve, patienceMs)))]);
    clearTimeout(timer);
  }

  /**
   * An answer that may itself call for the work, and is then asked for again. The patience counts from the start of
   * the work, so that long work holds up only the first answers.
   */
  async answer<Answer>(ask: () => Answer, patienceMs?: number): Promise<Answer> {
    const first = ask();
    const left = patienceMs && patienceMs - (performance.now() - this.startedAt);
    if (!this.running || (left !== undefined && left <= 0)) return first;
    await this.settled(left);
    return ask();
  }

  private async run(): Promise<void> {
    const { title, percentage } = this.work;
    let progress: Promise<WorkDoneProgressServerReporter> | undefined;
    const timer = setInterval(() => {
      const isShown = progress !== undefined;
      progress ??= this.connection.window.createWorkDoneProgress();
      progress.then(
        reporter => {
          if (!isShown) reporter.begin('AppContext Switches', percentage?.(), title);
          else if (percentage) reporter.report(percentage(), title);
        },
        () => undefined,
      );
    }, PROGRESS_AFTER_MS);
    try {
      do await nextTurn();
      while (!this.workForOneSlice());
    } finally {
      clearInterval(timer);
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
