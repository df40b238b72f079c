import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { environmentsOf } from '../../server/src/effective/environments';
import { appsIn } from '../../server/src/effective/overlay';
import { findingsIn, isProblem, openFolder } from './product.mjs';
import { CASES } from './variables/cases.mjs';
import { observeVariable, prepareRuntimes } from './variables/runtimes.mjs';

const FOLDER = join(inject('scratch'), 'variables');
const PAGE = 4096;

let hosts;
beforeAll(() => void (hosts = prepareRuntimes()), 300_000);

/** The same settings as a project with its Dockerfile, for the product, and as a runtimeconfig.json, for the probe. */
function write(folder, version, { environment, file }) {
  const items = Object.entries(file).map(
    ([key, value]) => `<RuntimeHostConfigurationOption Include="${key}" Value="${value}" />`,
  );
  const lines = Object.entries(environment).map(([name, text]) => `ENV ${name}=${JSON.stringify(text)}`);
  const framework = { name: 'Microsoft.NETCore.App', version: `${version}.0` };
  const files = {
    'App.csproj': `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net${version}</TargetFramework></PropertyGroup>
      <ItemGroup>${items.join('')}</ItemGroup>
    </Project>`,
    Dockerfile: ['FROM runtime', ...lines, 'ENV DOTNET_NOLOGO=1'].join('\n'),
    'probe.json': JSON.stringify({ runtimeOptions: { framework, configProperties: file } }),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return join(folder, 'probe.json');
}

const baselines = new Map();

/** What the probe sees with this file and no variable. */
function baselineOf(version, variable, file) {
  const key = JSON.stringify([version, variable, file]);
  if (!baselines.has(key)) {
    const path = write(join(FOLDER, `baseline-${baselines.size}`), version, { environment: {}, file });
    baselines.set(key, observeVariable(hosts[version], path, {}, variable));
  }
  return baselines.get(key);
}

/** Undefined if nothing gives it a value, so that .NET's own default applies. */
function predict(workspace, dockerfile, { key, variable, roundsUp }) {
  const image = environmentsOf(workspace, workspace.document(dockerfile)).at(-1);
  const [app] = appsIn(workspace, image);
  const { value, origin } = app.outcomeOf(key ?? variable);
  if (origin === 'default') return undefined;
  return String(roundsUp ? Math.ceil(Number(value) / PAGE) * PAGE : value);
}

describe.each(['8.0', '10.0'])('.NET %s', version => {
  test.concurrent.for(CASES.map((each, index) => [each.title, each, index]))(
    '%s',
    async ([, each, index], { expect }) => {
      const { variable, environment, file, meant } = each;
      const folder = join(FOLDER, `${version}-${index}`);
      const seen = await observeVariable(hosts[version], write(folder, version, each), environment, variable);
      const workspace = openFolder(folder);
      const findings = findingsIn(workspace, join(folder, 'Dockerfile'));
      const story = [`meant ${meant}, saw ${seen}`, ...findings].join('\n');

      const fails = findings.some(finding => /^error .*will not start/.test(finding));
      expect(fails, `whether the app fails\n${story}`).toBe(seen === undefined);
      if (fails) return;

      const predicted = predict(workspace, join(folder, 'Dockerfile'), each);
      expect(predicted ?? (await baselineOf(version, variable, {})), `the value\n${story}`).toBe(seen);

      // If the value is as meant even without the variable, this run can't show whether the variable works.
      const isTelling = seen !== meant || meant !== (await baselineOf(version, variable, file));
      if (isTelling) expect(findings.some(isProblem), `whether the variable is lost\n${story}`).toBe(seen !== meant);
    },
  );
});

test('there are at least 300 environments', () => {
  expect(new Set(CASES.map(({ environment }) => JSON.stringify(environment))).size).toBeGreaterThanOrEqual(300);
});
