import { parseTarget } from '../service';
import { printable, quote } from '../wording/phrases';
import { effectiveJson } from './effective-json';
import { effectiveText } from './effective-text';
import { indexWithProgress, openService, resolveArgument } from './opening';
import { displayPath, EXIT, print, printJson, UsageError } from './terminal';

export interface EffectiveOptions {
  readonly format: 'text' | 'json';
  readonly compare?: string;
  readonly configuration?: string;
}

export function runEffective(written: string, options: EffectiveOptions): number {
  const compare = options.compare === undefined ? undefined : parseTarget(options.compare);
  if (options.compare !== undefined && !compare)
    throw new UsageError(`${quote(options.compare)} is not a target such as net48 or net8.0`);
  const argument = resolveArgument(written);
  const service = openService([argument], { configuration: options.configuration });
  indexWithProgress(service);

  const apps = service.effective({ ...argument, compare });
  if (options.format === 'json') printJson(effectiveJson(apps, compare?.moniker));
  else if (apps.length > 0) print(apps.map(app => effectiveText(app, compare?.moniker)).join('\n\n'));
  else print(`No project or app found at ${printable(displayPath(argument.path))}.`);
  return EXIT.clean;
}
