import type { Flaw } from '../../model/diagnostic';
import { jsonSyntaxFlaws } from '../../syntax/json/editing';
import { span } from '../../text/span';
import { OPTIONS, PROPERTIES, type RuntimeconfigFile } from './shape';

/** Who parses the file. The host goes on without a `.dev.json` that it can't read. */
export type Consumer = 'host' | 'host-dev' | 'sdk';

const CONSEQUENCES: Readonly<Record<Consumer, string>> = {
  host: 'The app will not start.',
  'host-dev': 'The host cannot read the file.',
  sdk: 'The SDK cannot read the file.',
};

export function flawsOf(
  file: RuntimeconfigFile,
  strays: readonly Flaw[],
  consumer: Consumer,
  encoding = '',
): readonly Flaw[] {
  const consequence = CONSEQUENCES[consumer];
  if (consumer !== 'sdk' && /^utf-(16|32)/.test(encoding)) {
    const message = `This file is saved as ${encoding.slice(0, 6).toUpperCase()}, and the host reads only UTF-8. ${consequence}`;
    return [{ rule: 'syntax-error', span: span(0, Math.min(file.text.length, 1)), message }, ...strays];
  }
  // Members can't be moved safely in a broken file.
  if (file.problem)
    return [...jsonSyntaxFlaws(file, consequence), ...strays.map(stray => ({ ...stray, fixes: () => [] }))];
  if (strays.length === 0) return shapeFlaws(file, consumer);
  // A stray explains what is missing from the proper place.
  const lacksOptions = consumer === 'host' && file.objects.length < 2;
  return lacksOptions ? strays.map(stray => ({ ...stray, message: `${stray.message} ${consequence}` })) : strays;
}

function shapeFlaws({ objects: [root, options], properties }: RuntimeconfigFile, consumer: Consumer): Flaw[] {
  if (consumer === 'host' && root && !options) {
    const message = `The file has no '${OPTIONS}' object, so the app will not start.`;
    return [{ rule: 'syntax-error', span: span(root.span.start, root.span.start + 1), message }];
  }
  if (!properties?.value || properties.value.kind === 'object') return [];
  const message = `'${PROPERTIES}' must be an object of names and values.`;
  return [{ rule: 'malformed-entry', span: properties.value.span, message }];
}
