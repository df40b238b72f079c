import { describe, test } from 'vitest';
import { csharp, element, hostFile, itemGroup, option, project, projectText, WEAK_TLS } from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';

describe('a syntax error', () => {
  const broken = { rule: 'syntax-error', message: /./ };

  test.each([
    ['App.csproj', '<Project Sdk="A">\n<Project Sdk="B">\n</Project>'],
    ['App.csproj', `<Project><!-- ${option('A', 'true')} --><ItemGroup></Project>`],
    ['app.config', '<configuration><runtime></configuration>'],
    ['web.config', '<configuration><appSettings><add key="a" value="b & c" /></appSettings></configuration>'],
  ])('is not reported in a %s that sets no switch', (name, text) => check({ [name]: text }));

  test('is reported where it hides the switch', () =>
    check(
      { 'app.config': `<configuration><runtime>«<!»[CDATA[${element('A=true')}</runtime></configuration>` },
      broken,
    ));

  test('is reported in any runtimeconfig', () => {
    check({ 'App.runtimeconfig.json': '{ "runtimeOptions": {}«,» }' }, broken);
    check({ 'runtimeconfig.template.json': '«{»' }, broken);
  });
});

describe('an insecure value', () => {
  const code = { 'Setup.cs': csharp(`AppContext.SetSwitch("«${WEAK_TLS}", true»);`) };
  const library = options => project({ target: 'net48', output: 'Library', ...options });
  const item = text => library({ rest: [itemGroup(text)] });
  const finding = severity => ({ rule: 'insecure-setting', severity, message: /weakens security/ });

  test.each([
    ['the test SDK', item('<PackageReference Include="Microsoft.NET.Test.Sdk" Version="17.12.0" />')],
    ['a framework', item('<PackageReference Include="xunit.v3" Version="3.0.0" />')],
    ['an assembly', item('<Reference Include="nunit.framework, Version=3.0.0.0" />')],
    ["MSTest's SDK", library({ sdk: 'MSTest.Sdk/3.6.4' })],
    ['the property', library({ set: ['<IsTestProject>true</IsTestProject>'] })],
    ['Paket', { ...library(), 'paket.references': 'FSharp.Core\r\n\r\ngroup Test\r\n  NUnit\r\n' }],
    ["Paket's file for one project", { ...library(), 'App.csproj.paket.references': 'Microsoft.NET.Test.Sdk' }],
  ])('is a note in a project that %s marks as tests', (_, files) => check({ ...code, ...files }, finding('info')));

  test.each([
    ['a helper library', item('<PackageReference Include="xunit.abstractions" Version="2.0.3" />')],
    [
      'a project that says it holds none',
      { ...library({ set: ['<IsTestProject>false</IsTestProject>'] }), 'paket.references': 'xunit' },
    ],
    [
      'code that a program shares',
      {
        ...library(),
        'paket.references': 'xunit',
        'Tool.csproj': projectText({ target: 'net48', set: ['<IsTestProject>false</IsTestProject>'] }),
      },
    ],
  ])('stays a warning in %s', (_, files) => check({ ...code, ...files }, finding('warning')));
});

describe('null', () => {
  test.each([
    'GC.HeapHardLimit',
    'GC.HeapHardLimitPercent',
    'GC.HeapCount',
    'GC.LOHThreshold',
    'Threading.ThreadPool.MinThreads',
  ])('leaves System.%s unset', name => check(hostFile('"System.GC.Server": true', `"System.${name}": null`)));

  test('is reported where the 0 that it becomes changes something', () =>
    check(hostFile('"System.GC.DynamicAdaptationMode": «null»'), { rule: 'invalid-value', message: /'null' as 0/ }));
});
