import { homedir } from 'node:os';
import path from 'node:path';

/** Where editors are kept: outside the checkout, since they are large and every clone can share them. */
export const CACHE_FOLDER = path.resolve(
  process.env.XDG_CACHE_HOME || path.join(homedir(), '.cache'),
  'appcontext-switches',
);
