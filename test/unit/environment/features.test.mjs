import { describe, expect, test } from 'vitest';
import { hover } from '../../../server/src/features/hover';
import { inlayHints } from '../../../server/src/features/inlay-hints';
import { references } from '../../../server/src/features/navigation';
import { overview } from '../../../server/src/features/overview';
import { completeVariable } from '../../../server/src/features/variables/completion';
import { applyEdits, insert, replace } from '../../../server/src/text/edit';
import { toPlainText } from '../../../server/src/wording/prose';
import { Fixture } from '../../support/fixture.mjs';
import { app, compose, dockerfile, launchSettings, pod, replaced } from './files.mjs';

describe('completion', () => {
  const labels = files => new Fixture(files).atCursor(completeVariable)?.suggestions.map(({ label }) => label);

  function accept(files, label) {
    const fixture = new Fixture(files);
    const { span, suggestions } = fixture.atCursor(completeVariable);
    const { name } = fixture.cursor;
    return {
      [name]: applyEdits(fixture.files[name], [replace(span, suggestions.find(each => each.label === label).text)]),
    };
  }

  test.each([
    [dockerfile('ENV DOTNET_‸'), /DOTNET_$/m, 'DOTNET_gcServer='],
    [dockerfile('ENV A=1 dotnet_GC‸S=1'), 'dotnet_GCS', 'DOTNET_gcServer'],
    [compose('DOTNET_‸'), 'DOTNET_', 'DOTNET_gcServer'],
    [launchSettings('"DOTNET_‸"'), 'DOTNET_', 'DOTNET_gcServer'],
    [{ 'a.ps1': '$env:DOTNET_‸' }, 'DOTNET_', 'DOTNET_gcServer'],
    [
      { 'App.csproj': app({ items: '<ContainerEnvironmentVariable Include="DOTNET_‸" />' }) },
      'DOTNET_',
      'DOTNET_gcServer',
    ],
  ])('writes a name in its right case: %j', (files, from, to) =>
    expect(accept(files, 'DOTNET_gcServer')).toEqual(replaced(files, from, to)),
  );

  test.each([
    dockerfile('# ENV DOTNET_‸'),
    dockerfile('RUN echo $DOTNET_‸'),
    { 'App.csproj': app({ properties: '<DOTNET_‸' }) },
  ])('offers nothing in %j', files => expect(labels(files)).toBeUndefined());

  test('after COMPlus_, only the variables that take that prefix', () => {
    const offered = labels(dockerfile('ENV COMPlus_‸'));
    expect(offered).toContain('COMPlus_gcServer');
    expect(offered.filter(label => /SYSTEM_|^DOTNET|GCThreadCount/.test(label))).toEqual([]);
  });

  test("ranks what the image's version does not read last", () => {
    const { suggestions } = new Fixture(dockerfile('ENV DOTNET_‸', '10.0')).atCursor(completeVariable);
    const rankOf = name => suggestions.find(({ label }) => label === name).rank;
    expect(rankOf('DOTNET_DefaultStackSize')).toBeGreaterThan(rankOf('DOTNET_Thread_DefaultStackSize'));
  });

  test.each([
    [dockerfile('ENV DOTNET_gcServer=‸'), '0 (off)', 'gcServer=', 'gcServer=0'],
    [dockerfile('ENV DOTNET_GCHeapHardLimit=‸'), '0x20000000 (512 MiB)', 'Limit=', 'Limit=0x20000000'],
    [compose('DOTNET_GCHeapHardLimitPercent: ‸'), '0x4B (75%)', 'Percent: ', 'Percent: "0x4B"'],
    [pod('DOTNET_gcServer', '"‸"'), '1 (on)', '""', '"1"'],
  ])('writes a value in the form that works: %j', (files, label, from, to) =>
    expect(accept(files, label)).toEqual(replaced(files, from, to)),
  );
});

describe('hover', () => {
  const textOf = files => toPlainText(new Fixture(files).atCursor(hover).paragraphs);

  test.each([
    [
      'DOTNET_gc‸Server=false',
      /^\.NET reads false as on\.\n[^]*hexadecimal[^]*Sets System\.GC\.Server; .*the variable wins/,
    ],
    ['DOTNET_gcServer=tr‸ue', /^\.NET ignores true\./],
    ['DOTNET_GCHeapHardLimitPercent=‸75', /^\.NET reads 75 as 117%, and ignores that\.[^]*0x4B is 75%/],
    ['DOTNET_GC‸HeapLimit=1', /^Did you mean DOTNET_GCHeapHardLimit\?/],
    ['DOTNET_Ready‸ToRun=$A', /^Uses precompiled/],
  ])('on %s', (line, expected) => expect(textOf(dockerfile(`ENV ${line}`))).toMatch(expected));

  test('on a switch shows what its environments change', () => {
    const files = {
      'App.csproj': app({ properties: '<Server‸GarbageCollection>true</ServerGarbageCollection>' }),
      ...dockerfile('ENV DOTNET_gcServer=0'),
      ...launchSettings('"DOTNET_TieredPGO": "0"'),
      'compose.yaml': 'services:\n  api:\n    build: .\n    environment: [DOTNET_gcServer=1]',
    };
    expect(textOf(files)).toMatch(
      /^By a variable: (?=.*false in Dockerfile)(?=.*true in compose\.yaml#api)(?!.*launch)/m,
    );
  });
});

test('a hint shows what .NET reads, unless the text does', () => {
  const line =
    'ENV DOTNET_GCHeapHardLimitPercent="50" DOTNET_GCHeapHardLimit=C800000 DOTNET_gcServer=false DOTNET_TieredPGO=true DOTNET_ReadyToRun=0 DOTNET_GCHeapCount=4 DOTNET_GCRETAINVM=false';
  const context = new Fixture(dockerfile(line)).contextOf('Dockerfile');
  const hinted = applyEdits(
    context.document.text,
    inlayHints(context, []).map(({ offset, label }) => insert(offset, `[${label}]`)),
  );
  expect(hinted).toContain(
    '"50"[= 80%] DOTNET_GCHeapHardLimit=C800000[= 200 MiB] DOTNET_gcServer=false[= on] DOTNET_TieredPGO=true[(ignored)] DOTNET_ReadyToRun=0 DOTNET_GCHeapCount=4 DOTNET_GCRETAINVM=false\n',
  );
});

test.each(['ServerGarbageCollection', 'DOTNET_gcServer'])(
  'references from %s find the switch and its variables',
  start => {
    const files = {
      'App.csproj': app({ properties: '<ServerGarbageCollection>true</ServerGarbageCollection>' }),
      ...dockerfile('ENV DOTNET_gcServer=0 DOTNET_TieredPGO=0'),
      'run.sh': 'COMPlus_gcServer=1 app',
    };
    const fixture = new Fixture(replaced(files, start, `‸${start}`));
    expect(fixture.atCursor(references).map(fixture.textAt).sort()).toEqual([
      'COMPlus_gcServer',
      'DOTNET_gcServer',
      'ServerGarbageCollection',
    ]);
  },
);

test('the view shows what each environment changes, and what it fails to', () => {
  const files = {
    'App.csproj': app({ items: '<ContainerEnvironmentVariable Include="DOTNET_TieredPGO" Value="0" />' }),
    ...launchSettings('"DOTNET_gcServer": "true", "DOTNET_GCHeapHardLimit": "0xC800000"'),
  };
  const [{ settings, environments }] = overview(new Fixture(files).workspace)[0].targets;
  const shown = row => [
    row.shortName,
    row.value,
    ...row.overridden.map(({ state, diagnostic }) => `${state} ${diagnostic.rule}`),
  ];
  expect(settings).toEqual([]);
  expect(environments.map(each => [each.name, each.settings.map(shown)])).toEqual([
    ['App.csproj', [['TieredPGO', 'false']]],
    [
      'launchSettings.json#App',
      [
        ['HeapHardLimit', '200 MiB'],
        [expect.stringContaining('Server'), 'false', 'ignored invalid-boolean'],
      ],
    ],
  ]);
});
