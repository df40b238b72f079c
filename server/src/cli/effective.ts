import { existsSync } from 'node:fs';
import { parseTarget } from '../service';
import { printable, quote } from '../wording/phrases';
import { effectiveJson } from './effective-json';
import { effectiveText } from './effective-text';
import { FileLines } from './file-lines';
import { indexWithProgress, openService, resolveArgument } from './opening';
import { displayPath, EXIT, print, printJson, UsageError } from './terminal';

export interface EffectiveOptions {
  readonly format: 'text' | 'json';
  readonly compare?: string;
  readonly configuration?: string;
  readonly environment?: string;
  readonly includeUnknown?: boolean;
}

export function runEffective(written: string, options: EffectiveOptions): number {
  const compare = options.compare === undefined ? undefined : parseTarget(options.compare);
  if (options.compare !== undefined && !compare)
    throw new UsageError(`${quote(options.compare)} is not a target such as net48 or net8.0`);
  const argument = resolveArgument(written);
  const environment = options.environment === undefined ? undefined : environmentChoice(options.environment);
  const service = openService([argument], { configuration: options.configuration });
  indexWithProgress(service);

  const apps = service.effective({ ...argument, compare, environment });
  if (options.format === 'json')
    printJson(
      effectiveJson(apps, new FileLines(service), {
        newTarget: compare?.moniker,
        includeUnknown: options.includeUnknown,
      }),
    );
  else if (apps.length > 0) print(apps.map(app => effectiveText(app, compare?.moniker)).join('\n\n'));
  else print(`No project or app found at ${printable(displayPath(argument.path))}.`);
  return EXIT.clean;
}

/** `FILE` or `FILE#NAME`. A `#` can also be part of a path, as in `C#/Dockerfile`, or of a profile's name. */
function environmentChoice(written: string): { path: string; name: string | undefined } {
  const marks = [...written.matchAll(/#/g)].map(({ index }) => index);
  const end = [written.length, ...marks.toReversed()].find(length => existsSync(written.slice(0, length)));
  const { path, isFolder } = resolveArgument(written.slice(0, end ?? marks.at(-1)));
  if (isFolder) throw new UsageError(`--environment takes a file, and ${displayPath(path)} is a folder`);
  return { path, name: written.slice((end ?? written.length) + 1) || undefined };
}
