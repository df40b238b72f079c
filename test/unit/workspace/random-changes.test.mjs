import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contextOf } from '../../../server/src/effective/context';
import { effectiveReport } from '../../../server/src/features/effective-report';
import { check } from '../../../server/src/rules/engine/check';
import { filesToCheck } from '../../../server/src/workspace/selection';
import {
  configuration,
  csharp,
  element,
  INVARIANT,
  inRuntime,
  itemGroup,
  json,
  key,
  PATHS,
  projectText,
  properties,
  propertyGroup,
  xml,
} from '../../support/files.mjs';
import { Fixture, ROOT } from '../../support/fixture.mjs';

const props = (...lines) => xml('Project', propertyGroup(...lines));
const templateText = member => json('', properties(member));
const IMPORT = `<Import Project="../build/gc.msbuild" Condition="Exists('../build/gc.msbuild')" />`;
const LINK = itemGroup('<Compile Include="../Shared/Setup.cs" />', '<ProjectReference Include="../Lib/Lib.csproj" />');

/** The texts that each file can have. The files bear on each other in as many ways as possible. */
const VERSIONS = {
  '.appcontext-switches.json': [
    '{ "switches": [{ "name": "Acme.Fast" }] }',
    '{ "exclude": ["Lib"] }',
    '{ "properties": { "Tfm": "net48" } }',
  ],
  '.gitignore': ['Lib/', '*.config'],
  'Directory.Build.props': [
    props('<Tfm>net8.0</Tfm>', '<InvariantGlobalization>true</InvariantGlobalization>'),
    props('<Tfm>net461</Tfm>', '<UserRuntimeConfig>other.json</UserRuntimeConfig>'),
  ],
  'build/gc.msbuild': [true, false].map(value => props(`<ServerGarbageCollection>${value}</ServerGarbageCollection>`)),
  'App/App.csproj': [
    projectText({ rest: [IMPORT] }),
    projectText({ target: '$(Tfm)', rest: [IMPORT, LINK] }),
    projectText({ target: 'net48' }),
  ],
  'App/App.config': [inRuntime(element(`${PATHS}=true`)), inRuntime(element('Acme.Fast=true'))],
  'App/runtimeconfig.template.json': ['"System.GC.Server": false', '"Acme.Fats": true'].map(templateText),
  'App/other.json': [templateText(`"${INVARIANT}": false`)],
  'App/Dockerfile': [`FROM scratch\nENV DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=false\n`],
  'App/web.config': [configuration('<appSettings configSource="keys.xml" />')],
  'App/keys.xml': [xml('appSettings', key(PATHS, 'yes')), xml('appSettings', key(PATHS, 'false'))],
  'Lib/Lib.csproj': [projectText({ output: 'Library' })],
  'Lib/Lib.cs': [csharp('AppContext.TryGetSwitch("Acme.Fast", out var on);'), csharp()],
  'Shared/Setup.cs': [true, false].map(value => csharp(`AppContext.SetSwitch("Acme.Fast", ${value});`)),
};

const textOf = name => fc.constantFrom(...VERSIONS[name], undefined);
const NAMES = Object.keys(VERSIONS);
const startingFiles = fc.record(Object.fromEntries(NAMES.map(name => [name, textOf(name)])));
const change = fc.constantFrom(...NAMES).chain(name => fc.tuple(fc.constant(name), textOf(name)));

const existing = files => Object.fromEntries(Object.entries(files).filter(([, text]) => text !== undefined));

function answersOf(workspace) {
  const findings = filesToCheck(workspace, workspace.allFiles()).flatMap(path => {
    const context = contextOf(workspace, path);
    return (context ? check(context) : []).map(({ rule, message }) => `${path} ${rule}: ${message}`);
  });
  // As JSON, which leaves out the functions in a report.
  return { findings, apps: JSON.parse(JSON.stringify(effectiveReport(workspace, { path: ROOT, isFolder: true }))) };
}

test('after any changes, a workspace answers as a fresh one does', () =>
  fc.assert(
    fc.property(startingFiles, fc.array(change, { minLength: 1, maxLength: 6 }), (start, changes) => {
      const { workspace, files, pathOf } = new Fixture(existing(start));
      answersOf(workspace);
      for (const [name, text] of changes) {
        const kind = text === undefined ? 'deleted' : name in files ? 'changed' : 'created';
        if (text === undefined) delete files[name];
        else files[name] = text;
        workspace.pathChanged(pathOf(name), kind);
        if (workspace.needsIndexing) workspace.indexNow();
        expect(answersOf(workspace)).toEqual(answersOf(new Fixture(files).workspace));
      }
    }),
    { numRuns: 40, seed: 1 },
  ));
