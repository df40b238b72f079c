// Mistakes that bug reports show, and the look-alikes that are none.
import { describe, expect, test } from 'vitest';
import {
  csharp,
  element,
  hostFile,
  inRuntime,
  itemGroup,
  json,
  option,
  PATHS,
  project,
  projectText,
  properties,
  propertyGroup,
  template,
  xml,
} from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';

const reference = id => itemGroup(`<PackageReference Include="${id}" Version="4.0.0" />`);
const withMarkedHolder = text => text.replace('configProperties', '«$&»');
const CONCURRENT = '"System.GC.Concurrent": false';

describe('an invented property', () => {
  const LIMIT = '<GCHeapHardLimit>0xC800000</GCHeapHardLimit>';
  const marked = text => text.replace(/\w+/, '«$&»');
  const invented = (message, fixes) => ({ rule: 'misspelled-name', message, fixes });

  test('becomes an item', () =>
    check(
      project({ set: [marked(LIMIT)] }),
      invented(/no property 'GCHeapHardLimit'\. Set 'System.GC.HeapHardLimit'/, {
        'Replace with a RuntimeHostConfigurationOption item': project({
          rest: [itemGroup(option('System.GC.HeapHardLimit', '0xC800000'))],
        }),
      }),
    ));

  test.each(['gcServer', 'GCServer'])('<%s> becomes the real property', name =>
    check(
      project({ set: [`<«${name}»>true</${name}>`] }),
      invented(/Use <ServerGarbageCollection>/, {
        "Change to 'ServerGarbageCollection'": project({
          set: ['<ServerGarbageCollection>true</ServerGarbageCollection>'],
        }),
      }),
    ),
  );

  test('gets no fix that would lose its condition', () => {
    const rest = [xml(`PropertyGroup Condition="'$(Configuration)' == 'Release'"`, marked(LIMIT))];
    expect(check(project({ rest }), invented(/HeapHardLimit/)).findings[0].offered).toEqual([]);
  });

  const use = itemGroup(option('System.GC.HeapHardLimit', '$(gcHeapHardLimit)'));
  test.each([
    ['the project uses it', project({ set: [LIMIT], rest: [use] })],
    ['an import uses it', { ...project({ set: [LIMIT] }), 'Directory.Build.targets': xml('Project', use) }],
    ['a project may import it', { 'eng/gc.props': xml('Project', propertyGroup(LIMIT)), ...project({ rest: [use] }) }],
    ['an import is out of reach', project({ set: [LIMIT], rest: ['<Import Project="$(Tools)/gc.targets" />'] })],
    [
      'an analyzer sees it',
      project({ set: [LIMIT], rest: [itemGroup('<CompilerVisibleProperty Include="GCHeapHardLimit" />')] }),
    ],
  ])('is no mistake if %s', (_, files) => check(files));

  test('nor is a near miss that an import uses', () =>
    check({
      ...project({ set: ['<ServerGarbageCollections>true</ServerGarbageCollections>'] }),
      'Directory.Build.targets': xml('Project', propertyGroup('<Mode>$(ServerGarbageCollections)</Mode>')),
    }));
});

describe('another name for a switch', () => {
  test('at the top of a template', () =>
    check(
      { 'runtimeconfig.template.json': json('', '"«gcServer»": true') },
      {
        rule: 'misplaced-setting',
        message: /no option 'gcServer'\. Set 'System.GC.Server'/,
        fixes: {
          "Change to 'System.GC.Server' in 'configProperties'": {
            'runtimeconfig.template.json': json('', '"configProperties": { "System.GC.Server": true }'),
          },
        },
      },
    ));

  test.each([
    ['gcConcurrent', 'System.GC.Concurrent'],
    ['GCRetainVM', 'System.GC.RetainVM'],
    ['System.Security.Cryptography.UseManagedNtlm', 'System.Net.Security.UseManagedNtlm'],
    ['Npgsql.EntityFrameworkCore.EnableLegacyTimestampBehavior', 'Npgsql.EnableLegacyTimestampBehavior'],
  ])('%s among the properties', (written, name) => {
    const fixes = { [`Change to '${name}'`]: hostFile(`"${name}": true`) };
    check(hostFile(`"«${written}»": true`), { rule: 'misspelled-name', message: `'${name}'`, fixes });
  });

  test.each(['Contoso.Mail.UseManagedNtlm', 'System.Contoso.Server', 'System.Contoso.IsSupported'])(
    '%s may be a switch of its own',
    name => check(hostFile(`"«${name}»": true`), { rule: 'unknown-name', message: name }),
  );
});

describe('a hand-written App.runtimeconfig.json', () => {
  const text = hostFile(CONCURRENT)['App.runtimeconfig.json'];
  const ignored = { rule: 'unread-file', message: /the build writes its own/ };

  test('moves to the template', () => {
    const { fixture, findings } = check({ 'App.runtimeconfig.json': withMarkedHolder(text), ...project() }, ignored);
    expect(fixture.fixedBy(findings[0], findings[0].offered[0])['runtimeconfig.template.json']).toBe(
      `${json('', properties(CONCURRENT))}\n`,
    );
  });

  test("goes by the assembly's name", () => {
    const renamed = project({ set: ['<AssemblyName>Tool</AssemblyName>'] });
    check({ 'Tool.runtimeconfig.json': withMarkedHolder(text), ...renamed }, ignored);
    check({ 'App.runtimeconfig.json': text, ...renamed });
  });

  test.each([
    [
      'the project copies it',
      project({ rest: [itemGroup('<None Update="App.runtimeconfig.json" CopyToOutputDirectory="Always" />')] }),
    ],
    [
      'the SDK writes none',
      project({ set: ['<GenerateRuntimeConfigurationFiles>false</GenerateRuntimeConfigurationFiles>'] }),
    ],
    ['it is build output', { ...project(), 'App.deps.json': '{}' }],
  ])('is no mistake if %s', (_, files) => check({ 'App.runtimeconfig.json': text, ...files }));
});

describe('a file name in another letter case', () => {
  const text = json('', properties(CONCURRENT));
  const rename = name => ({
    rule: 'unread-file',
    message: `Ignored on Linux, where file names are case-sensitive. Rename the file to ${name}.`,
  });

  test('is not found on Linux', () => {
    check(
      { 'RuntimeConfig.Template.json': withMarkedHolder(text), ...project() },
      rename('runtimeconfig.template.json'),
    );
    const props = xml('Project', propertyGroup('«<TieredPGO>false</TieredPGO>»'));
    check({ 'Directory.build.props': props, 'src/App.csproj': projectText() }, rename('Directory.Build.props'));
  });

  test.each([
    ['is for Windows', project({ target: 'net8.0-windows' })],
    ['spells it so', project({ set: ['<UserRuntimeConfig>RuntimeConfig.Template.json</UserRuntimeConfig>'] })],
  ])('is no mistake if the project %s', (_, files) => check({ 'RuntimeConfig.Template.json': text, ...files }));
});

describe('a feature switch in code', () => {
  const NAME = 'System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault';
  const setting = (name, value) => ({ 'Program.cs': csharp(`AppContext.SetSwitch("${name}", ${value});`) });
  const TRIMMED = '<PublishTrimmed>true</PublishTrimmed>';

  test.each([TRIMMED, '<PublishAot>true</PublishAot>'])('is ignored with %s', property =>
    check(
      { ...setting(`«${NAME}»`, true), ...project({ set: [property] }) },
      {
        rule: 'overridden-setting',
        message: /after publishing.*Set <JsonSerializerIsReflectionEnabledByDefault> to true/,
      },
    ),
  );

  test('is no mistake where trimming leaves it alone, or agrees', () => {
    check({ ...setting(NAME, true), ...project() });
    check({ ...setting(NAME, false), ...project({ set: [TRIMMED] }) });
    check({ ...setting('System.Diagnostics.Metrics.Meter.IsSupported', false), ...project({ set: [TRIMMED] }) });
    const kept = '<JsonSerializerIsReflectionEnabledByDefault>true</JsonSerializerIsReflectionEnabledByDefault>';
    check({ ...setting(NAME, true), ...project({ set: [TRIMMED, kept] }) });
  });
});

describe('a call that sets a thread limit', () => {
  const minimum = count => project({ set: [`<ThreadPoolMinThreads>${count}</ThreadPoolMinThreads>`] });
  const calling = statement => ({ 'Program.cs': csharp(statement) });
  const disabled = message => ({ rule: 'overridden-setting', message });

  test('does nothing once the limit is configured', () => {
    check(
      { ...calling('System.Threading.«ThreadPool.SetMinThreads»(50, 50);'), ...minimum(8) },
      disabled(/ThreadPoolMinThreads in App.csproj sets/),
    );
    check(
      {
        ...calling('«ThreadPool.SetMaxThreads»(50, 50);'),
        ...template('"System.Threading.ThreadPool.MaxThreads": 80'),
        ...project(),
      },
      disabled(/runtimeconfig.template.json sets/),
    );
  });

  test.each([
    ['ThreadPool.SetMinThreads(50, 50);', project()],
    ['ThreadPool.SetMaxThreads(50, 50);', minimum(8)],
    ['Log("ThreadPool.SetMinThreads(1, 1)"); // ThreadPool.SetMinThreads(2, 2)', minimum(8)],
    ['// appcontext-switches-ignore overridden-setting\nThreadPool.SetMinThreads(50, 50);', minimum(8)],
  ])('%s is not reported', (statement, files) => check({ ...calling(statement), ...files }));
});

describe('a host that reads its own configuration', () => {
  const hint = message => ({ rule: 'unread-file', severity: 'hint', message });
  const tests = options => project({ output: 'Library', rest: [reference('Microsoft.NET.Test.Sdk')], ...options });

  test('a test runner on .NET Framework', () => {
    const config = inRuntime(`«${element(`${PATHS}=true`)}»`);
    check({ 'app.config': config, ...tests({ target: 'net48' }) }, hint(/test runner usually/));
    check({ 'app.config': config, ...tests({ target: 'net48;net8.0' }) }, hint(/test runner usually/));
    check({ 'app.config': config.replace(/[«»]/g, ''), ...tests({ target: 'net48', output: 'Exe' }) });
  });

  test('but not on modern .NET', () => check({ ...template(CONCURRENT), ...tests() }));

  test('in-process Azure Functions', () => {
    const set = ['«<TieredPGO>false</TieredPGO>»'];
    check(
      project({ output: 'Library', set, rest: [reference('Microsoft.NET.Sdk.Functions')] }),
      hint(/Functions host/),
    );
    check({ ...template(CONCURRENT), ...project({ rest: [reference('Microsoft.Azure.Functions.Worker')] }) });
  });
});
