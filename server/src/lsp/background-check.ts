import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LanguageService } from '../service';
import type { Indexer } from './indexer';
import type { CheckScope, Settings } from './protocol';
import type { Publisher } from './publisher';

/** Closed files are checked once nothing has changed for a while: the more a pass costs, the longer. */
const PAUSE = { shortestMs: 300, longestMs: 3000, perMsOfWork: 10 };

/** Keeps the findings of closed files current, a file at a time so that requests get through. */
export class BackgroundCheck {
  private scope: CheckScope = 'workspace';
  private lastPassMs = 0;
  private timer: NodeJS.Timeout | undefined;
  /** Counts changes, so that a pass can tell that it is outdated. */
  private revision = 0;

  constructor(
    private readonly service: LanguageService,
    private readonly indexer: Indexer,
    private readonly publisher: Publisher,
    private readonly onError: (error: unknown) => void,
  ) {}

  configure(settings: Settings | null | undefined): void {
    const scope = settings?.checkScope;
    if ((scope !== 'workspace' && scope !== 'openFiles') || scope === this.scope) return;
    this.scope = scope;
    if (scope === 'openFiles') for (const path of this.publisher.followedPaths) this.publisher.unfollow(path);
    this.schedule();
  }

  /** To be called after every change. */
  schedule(): void {
    this.revision++;
    const pauseMs = Math.min(PAUSE.longestMs, Math.max(PAUSE.shortestMs, PAUSE.perMsOfWork * this.lastPassMs));
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.run().catch(this.onError), pauseMs).unref();
  }

  private async run(): Promise<void> {
    const { service, publisher, revision } = this;
    await this.indexer.settled();
    if (revision !== this.revision) return;
    const startedAt = performance.now();
    const isWanted = this.scope === 'workspace' || publisher.followedPaths.length > 0;
    const inWorkspace = isWanted ? service.filesToCheck(service.allFiles()) : [];
    // A broken configuration changes what every file shows, so it must be seen even if nobody opens it.
    const broken = service.brokenConfigurations(publisher.openPaths);
    const existing = new Set([...inWorkspace, ...broken]);
    for (const path of publisher.followedPaths) if (!existing.has(path)) publisher.unfollow(path);

    // What Problems shows already comes first.
    const paths = new Set([...publisher.followedPaths, ...(this.scope === 'workspace' ? existing : broken)]);
    for (const path of paths) {
      publisher.follow(path);
      await nextTurn();
      if (revision !== this.revision) return;
    }
    this.lastPassMs = performance.now() - startedAt;
  }
}
