import { describe, expect, test } from 'vitest';
import { ignoreHere } from '../../../server/src/rules/engine/suppression';
import { check, Fixture } from '../../support/fixture.mjs';
import { app, compose, dockerfile, launchSettings, pod, replaced } from './files.mjs';

/** One finding, which `--fix` fixes by this replacement. */
const checkFixed = (files, rule, message, from, to) =>
  check(files, { rule, message }, { fixAll: replaced(files, from, to) });

describe('no finding', () => {
  test.each([
    'DOTNET_gcServer=1 COMPlus_TieredPGO=0 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=False',
    'DOTNET_GCHeapHardLimit=C800000 DOTNET_GCConserveMemory=9 DOTNET_PROCESSOR_COUNT=12',
    'DOTNET_GCHeapHardLimit=0 DOTNET_GCHeapHardLimitPercent=0 DOTNET_ThreadPool_ForceMinWorkerThreads=0 DOTNET_gcServer=',
    'DOTNET_GCHeapHardLimit=400000',
    'DOTNET_ThreadPool_ThreadsToKeepAlive=-1 DOTNET_DbgMiniDumpName=/tmp/%p.dmp',
    'DOTNET_CLI_TELEMETRY_OPTOUT=true DOTNET_Feature__Fast=yes DOTNET_EnableAPX=0 COMPLUS_ForceENC=1 gcServer=true',
    'DOTNET_GCHeapHardLimit=${LIMIT} DOTNET_gcServer=#{Server}#',
  ])('%s', line => check(dockerfile(`ENV ${line}`)));
});

describe('booleans', () => {
  test.each([
    [
      'DOTNET_gcServer',
      'false',
      '0',
      /reads 'false' as on, because it takes a hexadecimal number here. Write 0 for off/,
    ],
    ['DOTNET_gcServer', 'true', '1', /ignores 'true'/],
    ['DOTNET_GCNumaAware', 'true', '1', /reads 'true' as off/],
    ['DOTNET_DbgEnableMiniDump', 'true', '1', /ignores 'true'/],
    ['DOTNET_SYSTEM_GLOBALIZATION_INVARIANT', 'yes', '1', /only 1, 0, true or false/],
    ['DOTNET_SYSTEM_NET_SOCKETS_INLINE_COMPLETIONS', 'true', '1', /takes only 1/],
  ])('%s=%s', (name, value, fixed, message) =>
    checkFixed(dockerfile(`ENV ${name}=«${value}»`), 'invalid-boolean', message, value, fixed),
  );

  test('an ignored word that names the default is only a warning', () => {
    const files = dockerfile('ENV DOTNET_TieredPGO=«true»');
    check(
      files,
      { rule: 'invalid-boolean', message: /ignores/, severity: 'warning' },
      { fixAll: replaced(files, 'true', '1') },
    );
  });

  test('quotes that reach the process', () =>
    checkFixed(compose('- DOTNET_gcServer=«"1"»'), 'invalid-boolean', /quotes are part/, '"1"', '1'));

  test('a fix that would weaken security waits to be asked', () => {
    const { findings } = check(dockerfile('ENV DOTNET_EnableWriteXorExecute=«false»'), {
      rule: 'invalid-boolean',
      message: /as on/,
    });
    expect(findings[0].offered[0].title).toMatch(/^Change to 0 \(weakens security/);
  });
});

describe('numbers', () => {
  test.each([
    ['GCHeapHardLimitPercent', '75', '0x4B', /as 117%.*ignores it. Write 0x4B for 75%/],
    ['GCHeapHardLimitPercent', '50%', '0x32', /as 80%/],
    ['GCHighMemPercent', '70', '0x46', /uses 99%/],
    ['GCHeapHardLimit', '512MB', '0x20000000', /will not start. Write 0x20000000 for 512 MiB/],
    ['GCHeapHardLimit', '0xC80_0000', '0xC800000', /will not start/],
    ['GCDynamicAdaptationMode', 'false', '0', /as 250/],
    ['PROCESSOR_COUNT', '0x10', '16', /as 0/],
    ['ThreadPool_ThreadTimeoutMs', '010', '10', /octal/],
  ])('%s=%s', (name, value, fixed, message) =>
    checkFixed(dockerfile(`ENV DOTNET_${name}=«${value}»`), 'invalid-value', message, `=${value}`, `=${fixed}`),
  );

  test.each([
    ['GCHeapHardLimit', '200', /will not start. The value must be at least/],
    ['GCHeapHardLimit', 'none', /ignores the project's value too/],
    ['PROCESSOR_COUNT', '500m', /as 500/],
  ])('%s=%s has no fix', (name, value, message) => {
    const { findings } = check(dockerfile(`ENV DOTNET_${name}=«${value}»`), { rule: 'invalid-value', message });
    expect(findings[0].offered).toEqual([]);
  });

  test('two readings that both work are left to the author', () => {
    const files = dockerfile('ENV DOTNET_GCHeapHardLimitPercent=«50»');
    const fixes = {
      'Change to 0x32 for 50%': replaced(files, '50', '0x32'),
      'Change to 0x50 for 80%': replaced(files, '50', '0x50'),
    };
    check(files, { rule: 'ambiguous-number', message: /80%, not 50%/, severity: 'warning', fixes });
  });

  test('the parser follows the version', () => {
    const line = 'ENV DOTNET_ThreadPool_ForceMinWorkerThreads=«0X10»';
    check(dockerfile(line.replace(/[«»]/g, ''), '8.0'));
    checkFixed(dockerfile(line, '10.0'), 'invalid-value', /ignores/, '0X10', '0x10');
  });
});

describe('before the runtime sees it', () => {
  test.each(['0x4B', '75'])('YAML gets %s in quotes', value =>
    checkFixed(compose(`DOTNET_GCHeapHardLimitPercent: «${value}»`), 'invalid-value', /117%/, value, '"0x4B"'),
  );

  test('YAML takes hex with an E for an exponent', () =>
    checkFixed(
      compose('DOTNET_GCHeapHardLimit: «1E000000»'),
      'invalid-value',
      /YAML turns 1E000000 into 1,/,
      '1E000000',
      '"0x1E000000"',
    ));

  test('PowerShell hands on $false as a word', () =>
    checkFixed({ 'a.ps1': '$env:DOTNET_gcServer = «$false»' }, 'invalid-boolean', /'False' as on/, '$false', '"0"'));

  test('PowerShell evaluates a number', () =>
    checkFixed(
      { 'a.ps1': '$env:DOTNET_GCHeapHardLimit = «200MB»' },
      'invalid-value',
      /PowerShell turns 200MB into 209715200/,
      '200MB',
      '"0xC800000"',
    ));

  test.each([
    ['1', '"1"'],
    ['false', '"0"'],
  ])('Kubernetes refuses a bare %s', (value, fixed) =>
    checkFixed(
      pod('DOTNET_gcServer', `«${value}»`),
      'invalid-value',
      /Kubernetes refuses/,
      `value: ${value}`,
      `value: ${fixed}`,
    ),
  );

  test('a bare value drops a launch profile', () =>
    checkFixed(launchSettings('"DOTNET_gcServer": «0»'), 'invalid-value', /drops the whole profile/, ': 0', ': "0"'));

  test.each([
    ['"DOTNET_gcServer": "1"«,»', /trailing comma/],
    ['"DOTNET_gcServer": "1" «/*» c */', /comment/],
    ['"DOTNET_gcServer": "1", "«PIN»": 1234', /^(?!.*1234).*'PIN' is not a string/],
  ])('so does %s', (variables, message) => check(launchSettings(variables), { rule: 'syntax-error', message }));

  test("another profile's syntax is not ours", () => check(launchSettings('"DOTNET_ENVIRONMENT": "Development",')));
});

describe('names', () => {
  test.each([
    ['DOTNET_GCServer', 'DOTNET_gcServer'],
    ['COMPLUS_gcServer', 'COMPlus_gcServer'],
    ['DOTNET_System_GC_Server', 'DOTNET_gcServer'],
    ['DOTNET_ServerGarbageCollection', 'DOTNET_gcServer'],
    ['ASPNETCORE_gcServer', 'DOTNET_gcServer'],
    ['System__GC__Server', 'DOTNET_gcServer'],
    ['COMPlus_SYSTEM_GLOBALIZATION_INVARIANT', 'DOTNET_SYSTEM_GLOBALIZATION_INVARIANT'],
    ['DOTNET_ThreadPool_MinThreads', 'DOTNET_ThreadPool_ForceMinWorkerThreads'],
  ])('%s', (name, right) =>
    checkFixed(dockerfile(`ENV «${name}»=1 DOTNET_NOLOGO=1`), 'misspelled-name', right, name, right),
  );

  test('the fix corrects the value too, since the right name would bring a wrong one into effect', () =>
    checkFixed(dockerfile('ENV «DOTNET_GCServer»=false'), 'misspelled-name', /case/, 'GCServer=false', 'gcServer=0'));

  test.each([
    ['an ambiguous value', '«DOTNET_ThreadPool_MinThreads»=100'],
    ['a fatal value', '«DOTNET_GCHEAPHARDLIMIT»=200'],
    ['a value that is fatal alone', '«DOTNET_GCHEAPHARDLIMITSOH»=0x10000000'],
    ['an unknown value', '«DOTNET_GCServer»=$A'],
    ['a name that is taken', 'DOTNET_gcServer=0 «DOTNET_GCServer»=1'],
    ['a name that is referred to', '«DOTNET_GCServer»=1\nRUN echo $DOTNET_GCServer'],
    ['a guess', '«DOTNET_GCHeapHardLimt»=0xC800000'],
    ['a name that only resembles one', '«DOTNET_GCThreadCount»=2'],
  ])('--fix leaves %s', (_, line) => check(dockerfile(`ENV ${line}`), { rule: 'misspelled-name', message: /DOTNET_/ }));

  test.each([
    dockerfile('ENV DOTNET_GCServer=1', '8.0-nanoserver-ltsc2022'),
    { 'a.cmd': 'set DOTNET_GCSERVER=1' },
    { 'ci.yml': 'jobs:\n  a:\n    runs-on: windows-latest\n    env:\n      DOTNET_GCServer: 1' },
    {
      'compose.yaml': 'services:\n  a:\n    build: .\n    environment: [DOTNET_GCServer=1]',
      Dockerfile: 'FROM a:nanoserver',
    },
  ])('Windows ignores case: %j', files => check(files));

  test('on Windows the value of such a name still counts', () =>
    checkFixed({ 'a.cmd': 'set DOTNET_GCSERVER=«false»' }, 'invalid-boolean', /as on/, 'false', '0'));

  test('where the system is not known, case is a note', () => {
    const files = launchSettings('"«DOTNET_GCServer»": "1"');
    const finding = { rule: 'misspelled-name', message: /only on Windows/, severity: 'info' };
    check(files, finding, { fixAll: replaced(files, 'GCServer', 'gcServer') });
  });
});

describe('versions', () => {
  test.each([
    ['10.0', 'DOTNET_DefaultStackSize', 'DOTNET_Thread_DefaultStackSize'],
    ['8.0', 'DOTNET_Thread_DefaultStackSize', 'DOTNET_DefaultStackSize'],
    ['5.0', 'DOTNET_GCgen0size', 'COMPlus_GCgen0size'],
  ])('.NET %s does not read %s', (version, name, right) => {
    const files = dockerfile(`ENV «${name}»=0x180000`, version);
    check(files, {
      rule: 'unsupported-version',
      message: right,
      fixes: { [`Change to '${right}'`]: replaced(files, name, right) },
    });
  });

  test('a variable can be older than its key', () => check(dockerfile('ENV DOTNET_GCGen0MaxBudget=0x400000')));

  test('the project gives the version where the image does not, and without either it is unknown', () => {
    check({ Dockerfile: 'FROM a\nENV COMPlus_ZapDisable=1' });
    const files = { Dockerfile: 'FROM a\nENV «COMPlus_ZapDisable»=1', 'App.csproj': app({ target: 'net9.0' }) };
    check(files, { rule: 'unsupported-version', message: /\.NET 9 does not read/ });
  });
});

describe('against other settings', () => {
  const concurrent = app({ properties: '<ConcurrentGarbageCollection>true</ConcurrentGarbageCollection>' });
  const loses = { rule: 'overridden-setting', message: /ConcurrentGarbageCollection in Api.csproj/ };

  test.each([
    { 'src/Api/Dockerfile': 'FROM a AS base\nENV «DOTNET_gcConcurrent»=0\nFROM base' },
    { Dockerfile: 'FROM a\nENV «DOTNET_gcConcurrent»=0\nENTRYPOINT ["dotnet", "Api.dll"]' },
    { 'compose.yaml': 'services:\n  a:\n    build: src/Api\n    environment: [«DOTNET_gcConcurrent»=0]' },
    { 'api.service': '[Service]\nExecStart=/usr/bin/dotnet /srv/Api.dll\nEnvironment=«DOTNET_gcConcurrent»=0' },
    { 'src/Api/Properties/launchSettings.json': Object.values(launchSettings('"«DOTNET_gcConcurrent»": "0"'))[0] },
  ])('a variable loses to its project: %j', files =>
    check({ ...files, 'src/Api/Api.csproj': concurrent, 'src/Other/Other.csproj': app() }, loses),
  );

  test('but not from a build stage', () =>
    check({ Dockerfile: 'FROM sdk\nENV DOTNET_gcConcurrent=0\nFROM a', 'Api.csproj': concurrent }));

  test('invariant mode loses on 8 and wins on 9', () => {
    const properties = '<InvariantGlobalization>true</InvariantGlobalization>';
    const files = (name, target) => ({
      Dockerfile: `FROM a\nENV ${name}=false`,
      'App.csproj': app({ target, properties }),
    });
    check(files('«DOTNET_SYSTEM_GLOBALIZATION_INVARIANT»', 'net8.0'), {
      rule: 'overridden-setting',
      message: /Invariant/,
    });
    check(files('DOTNET_SYSTEM_GLOBALIZATION_INVARIANT', 'net9.0'));
  });

  test('DOTNET_ hides COMPlus_, which is no mistake while they agree', () => {
    check(dockerfile('ENV DOTNET_gcServer=1 COMPlus_gcServer=1'));
    check(dockerfile('ENV DOTNET_gcServer=0 «COMPlus_gcServer»=1'), {
      rule: 'overridden-setting',
      message: /'DOTNET_gcServer'/,
    });
  });

  test('a duplicate, unless something runs in between', () => {
    check(dockerfile('ENV «DOTNET_gcServer»=0\nENV DOTNET_gcServer=1'), { rule: 'duplicate-name', message: /to '1'/ });
    check(dockerfile('ENV DOTNET_gcServer=0\nRUN a\nENV DOTNET_gcServer=1'));
    check({
      'a.sh': 'DOTNET_GCHeapHardLimit=0xC800000 a\nDOTNET_GCHeapHardLimitPercent=0x32 b\nDOTNET_GCHeapHardLimit=0 c',
    });
  });

  test('a percentage beside a limit', () =>
    check(dockerfile('ENV DOTNET_GCHeapHardLimit=0xC800000 «DOTNET_GCHeapHardLimitPercent»=0x32'), {
      rule: 'conflicting-settings',
      message: /DOTNET_GCHeapHardLimit'/,
    }));

  test('a heap count without server GC, unless another file of the project turns that on', () => {
    const files = { 'App.csproj': app(), '.env': '«DOTNET_GCHeapCount»=2' };
    check(files, { rule: 'conflicting-settings', message: /'System.GC.Server' is false/ });
    check({ ...replaced(files, '', ''), ...dockerfile('ENV DOTNET_gcServer=1') });
  });

  test('an insecure value', () =>
    check(dockerfile('ENV «DOTNET_EnableWriteXorExecute=0»'), {
      rule: 'insecure-setting',
      message: /weakens security/,
    }));
});

describe('as an MSBuild property', () => {
  test('a variable does nothing', () => {
    const files = { 'App.csproj': app({ properties: '<«DOTNET_gcServer»>1</DOTNET_gcServer>' }) };
    const fixed = { 'App.csproj': app({ properties: '<ServerGarbageCollection>true</ServerGarbageCollection>' }) };
    check(files, {
      rule: 'misplaced-setting',
      message: /environment variable/,
      fixes: { 'Change to <ServerGarbageCollection>': fixed },
    });
  });

  test('unless the project hands it on', () =>
    check({ 'App.csproj': app({ properties: '<DOTNET_gcServer>1</DOTNET_gcServer><A>$(DOTNET_gcServer)</A>' }) }));
});

test.each([
  dockerfile('ENV A=1 \\\n  DOTNET_gcServer=false'),
  pod('DOTNET_gcServer', '"false"'),
  launchSettings('"DOTNET_gcServer": "false"'),
  { 'a.sh': 'env A=1 \\\n  DOTNET_gcServer=false app' },
  { 'a.cmd': 'set DOTNET_gcServer=false' },
])('an ignore comment silences the finding and breaks nothing: %j', files => {
  const fixture = new Fixture(files);
  const [finding] = fixture.findings();
  const fix = ignoreHere(fixture.contextOf(finding.name).document, finding.rule, finding.span.start);
  const after = new Fixture(fixture.fixedBy(finding, fix));
  expect(after.findings()).toEqual([]);
  expect(after.contextOf(finding.name).document.variables.settings).toHaveLength(1);
});
