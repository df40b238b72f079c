import { describe, expect, test } from 'vitest';
import { appsUnder } from '../../../server/src/effective/survey';
import { effectiveValueOf } from '../../../server/src/effective/values';
import { complete } from '../../../server/src/features/completion';
import {
  INVARIANT,
  json,
  project,
  projectText,
  properties,
  propertyGroup,
  template,
  xml,
} from '../../support/files.mjs';
import { check, Fixture, ROOT } from '../../support/fixture.mjs';

const text = (...lines) => [...lines, 'System.Console.WriteLine();', ''].join('\r\n');
const app = (...lines) => ({ 'app.cs': text(...lines) });
const WEB = '#:sdk Microsoft.NET.Sdk.Web';

describe('#:property', () => {
  test('has its value checked and fixed', () => {
    const header = value =>
      app('#!/usr/bin/env dotnet', '/* a', 'b */ // c', `  #:property  servergarbagecollection = ${value} `);
    check(header('«yes»'), { rule: 'invalid-boolean', message: /'yes' as false/ }, { fixAll: header('true') });
  });

  test('takes a comment as part of the value', () =>
    check(app('#:property InvariantGlobalization=«true // small»'), {
      rule: 'invalid-boolean',
      message: /not a boolean/,
    }));

  test.each([
    ['«ServerGarbageColection»=true', 'misspelled-name', "Change to 'ServerGarbageCollection'"],
    ['«gcServer»=true', 'misspelled-name', "Change to 'ServerGarbageCollection'"],
    ['«ServerGarbageCollection true»', 'malformed-entry', "Join with '='"],
  ])('%s is fixed', (written, rule, title) =>
    check(app(`#:property ${written}`), {
      rule,
      message: /./,
      fixes: { [title]: app('#:property ServerGarbageCollection=true') },
    }),
  );

  test('points to the template for a switch that has no property', () =>
    check(app('#:property «GCHeapHardLimit»=1000000000'), {
      rule: 'misspelled-name',
      message: /'System.GC.HeapHardLimit' in runtimeconfig.template.json/,
    }));

  test('is judged for the target that the file names', () =>
    check(app('#:property TargetFramework=net6.0', '#:property «InvariantTimezone»=true'), {
      rule: 'unsupported-version',
      message: /net6.0/,
    }));

  test.each([
    'var a = 1;\n#:property TieredPGO=yes',
    '#if A\n#:property TieredPGO=yes\n#endif',
    '/*\n#:property TieredPGO=yes\n*/',
    '#:property TieredPGO=$(Other)\n#:property InvariantGlobalization=\n#:property LangVersion=preview',
  ])('%j has no finding', header => check(app(header)));

  test('completes names and values', () => {
    const labels = header => new Fixture(app(header)).atCursor(complete).suggestions.map(({ label }) => label);
    expect(labels('#:property ServerG‸')).toContain('ServerGarbageCollection');
    expect(labels('#:property ‸')).toContain('ServerGarbageCollection');
    expect(labels('#:property ServerGarbageCollection=‸').toSorted()).toEqual(['false', 'true']);
  });
});

describe('a template beside the app', () => {
  const invariant = json('', properties(`"${INVARIANT}": true`));

  test.each([
    ['on its own', {}],
    ['below a project', project()],
    ['above a project', { 'tools/web/Web.csproj': projectText() }],
  ])('is read %s', (_, others) =>
    check({
      'tools/app.cs': text('#:package Npgsql@8.0.1'),
      'tools/runtimeconfig.template.json': invariant,
      ...others,
    }),
  );

  test('may be read by a file without directives', () =>
    check({ ...app(), 'runtimeconfig.template.json': invariant, 'web/Web.csproj': projectText() }));

  test.each([
    [WEB, /the Web SDK sets this to true/],
    ['#:property ServerGarbageCollection=true', /ServerGarbageCollection in app.cs/],
  ])('is overridden by %s', (directive, message) =>
    check({ ...app(directive), ...template('"«System.GC.Server»": false') }, { rule: 'overridden-setting', message }),
  );
});

test('each app has its own effective values', () => {
  const fixture = new Fixture({
    'a.cs': text(WEB, '#:property ServerGarbageCollection=false', 'AppContext.SetSwitch("Contoso.Own", true);'),
    'b.cs': text(WEB),
    'helper.cs': text(),
    'Directory.Build.props': xml('Project', propertyGroup('<TieredPGO>false</TieredPGO>')),
  });
  const apps = appsUnder(fixture.workspace, ROOT);
  const valuesOf = name => apps.map(one => effectiveValueOf(one, name));
  expect(apps.map(one => [fixture.nameOf(one.facts.path), one.moniker])).toEqual([
    ['a.cs', 'net10.0'],
    ['b.cs', 'net10.0'],
  ]);
  expect(valuesOf('System.GC.Server').map(({ value }) => value)).toEqual([false, true]);
  expect(fixture.textAt(valuesOf('System.GC.Server')[0].winner.location)).toBe('ServerGarbageCollection');
  expect(valuesOf('System.Runtime.TieredPGO').map(({ value }) => value)).toEqual([false, false]);
  expect(valuesOf('Contoso.Own').map(({ text }) => text)).toEqual(['true', undefined]);
});
