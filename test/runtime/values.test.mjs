import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { builtInCatalog } from '../../server/src/catalog/built-in';
import { contextOf } from '../../server/src/effective/context';
import { effectiveValueOf } from '../../server/src/effective/values';
import { observe } from './probe.mjs';
import { findingsIn, isProblem, openFolder } from './product.mjs';
import { CASES } from './values/cases.mjs';
import { usualFile } from './values/layouts.mjs';

const FOLDER = join(inject('scratch'), 'values');
const ALL = Object.values(CASES).flat();
const NAMES = [...new Set(ALL.flatMap(({ intents }) => intents.map(({ name }) => name)))];

/** How the product's messages say that the app fails. */
const FAILURE = /^error .*(will not start|The app fails|throws an exception)/;
/** An effective value is what its own reader takes. That another setting cancels it, only this finding says. */
const CANCELLED = /^warning conflicting-settings/;

let workspace;
/** What the probe sees if nothing is set. */
let defaults;

function write(name, content) {
  const path = join(FOLDER, `${name}.runtimeconfig.json`);
  writeFileSync(path, content);
  return path;
}

beforeAll(async () => {
  mkdirSync(FOLDER);
  workspace = openFolder(FOLDER);
  defaults = (await observe(write('empty', usualFile('')), NAMES)).switches;
});

/** The text that the app gets and the value that it takes. Where the catalog has no default, .NET's own stands in. */
function predict(path, name) {
  const [app] = contextOf(workspace, path).apps();
  const { winner, value, origin } = effectiveValueOf(app, name);
  const { reader, type, range } = app.entryOf(name);
  // TryGetSwitch shows only whether the text was taken: the default is up to its caller.
  const isUnset = value === undefined || (origin === 'default' && reader === 'appcontext');
  const isOff = value === 0n && range?.zeroIsUnset;
  return { text: winner?.text, value: isUnset || isOff || type === 'string' ? defaults[name].value : String(value) };
}

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.concurrent.for(cases.map(each => [each.title, each]))('%s', async ([, each], { expect }) => {
    const { content, intents } = each;
    const names = [...new Set(intents.map(({ name }) => name))];
    const path = write(ALL.indexOf(each), content);
    const { failure, switches } = await observe(path, names);
    const findings = findingsIn(workspace, path);
    const story = [JSON.stringify(String(content)), failure ?? JSON.stringify(switches), ...findings].join('\n');

    expect(
      findings.some(finding => FAILURE.test(finding)),
      `whether the app fails\n${story}`,
    ).toBe(failure !== undefined);
    if (failure) return;

    const isCancelled = findings.some(finding => CANCELLED.test(finding));
    for (const name of names) {
      const { text, value } = predict(path, name);
      expect(text, `the text of ${name}\n${story}`).toBe(switches[name].text);
      if (!isCancelled) expect(value, `the value of ${name}\n${story}`).toBe(switches[name].value);
    }

    const holds = ({ name, meant, isFree, meansUnset }) => {
      if (meansUnset) return switches[name].value === defaults[name].value;
      return isFree || (meant !== undefined && switches[name].value === String(meant));
    };
    expect(findings.some(isProblem), `whether a setting is lost\n${story}`).toBe(!intents.every(holds));
  });
});

test('the cases cover every reader', () => {
  const readers = entries => new Set(entries.map(({ reader }) => reader));
  expect(readers(builtInCatalog().entries.filter(({ name }) => NAMES.includes(name)))).toEqual(
    readers(builtInCatalog().entries),
  );
  expect(new Set(ALL.map(({ content }) => String(content))).size).toBeGreaterThanOrEqual(500);
});
