import type { Connection } from 'vscode-languageserver/node';
import type { LanguageService } from '../service';
import type { Client } from './client';
import type { Indexer } from './indexer';
import type { Publisher } from './publisher';
import type { Session } from './session';

/** What every group of handlers works with. */
export interface Services {
  readonly connection: Connection;
  readonly client: Client;
  readonly service: LanguageService;
  readonly session: Session;
  readonly indexer: Indexer;
  /** Reads packages, once a question has asked for them. */
  readonly scanner: Indexer;
  readonly publisher: Publisher;
}
