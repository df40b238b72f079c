import { describe, expect, test } from 'vitest';
import {
  appConfig,
  classicProject,
  configuration,
  element,
  inRuntime,
  INVARIANT,
  itemGroup,
  json,
  key,
  LONG,
  option,
  PATHS,
  project,
  projectText,
  properties,
  propertyGroup,
  template,
  webConfig,
  xml,
} from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';

const DPI = 'Switch.System.Windows.DoNotScaleForDpiChanges';
const LEVEL = 'Switch.UseLegacyAccessibilityFeatures';
const ported = list => ({ 'app.config': inRuntime(`«${element(list)}»`) });
const ignoredForm = { rule: 'wrong-runtime', message: /^Ignored: \.NET 8 does not read/ };
const shared = (...lines) => xml('Project', ...lines);

describe('after a port', () => {
  test('what is still read moves into the project, and the rest is removed', () => {
    const title = 'Move 2 switches to App.csproj, remove 1 that .NET 8 ignores';
    const moved = {
      'app.config': inRuntime(),
      ...project({ rest: [itemGroup(option(DPI, 'false'), option('Contoso.A%24B', 'true'))] }),
    };
    check(
      { ...ported(`${PATHS}=false;${DPI}=False;Contoso.A$B=true`), ...project() },
      {
        ...ignoredForm,
        message: `Move '${DPI}' and 'Contoso.A$B' to the project file, and delete the rest.`,
        fixes: { [title]: moved },
      },
    );
  });

  test('with nothing to keep, the advice is to delete the element', () =>
    check(
      { ...ported(`${PATHS}=false;${LONG}=false`), ...project() },
      {
        ...ignoredForm,
        message: /\. Delete the element: it holds nothing that still applies\.$/,
        fixes: { 'Remove 2 switches that .NET 8 ignores': { 'app.config': inRuntime() } },
      },
    ));

  test('a second element moves along with the first', () => {
    const files = {
      'app.config': inRuntime(`«${element(`${DPI}=true`)}»`, element(`${DPI}=true`).replace(/\w+/, '«$&»')),
      ...project(),
    };
    const fixes = {
      'Move 1 switch to App.csproj': {
        'app.config': inRuntime(),
        ...project({ rest: [itemGroup(option(DPI, 'true'))] }),
      },
    };
    check(files, [
      { ...ignoredForm, fixes },
      { rule: 'duplicate-element', message: /only one/ },
    ]);
  });

  test('ASP.NET Core reads no keys', () => {
    const marked = `«${key(PATHS, 'true')}»`;
    const runsOn = message => ({ rule: 'wrong-runtime', message });
    check(
      { ...webConfig(marked), ...project({ sdk: 'Microsoft.NET.Sdk.Web' }) },
      runsOn(/\.NET 8 does not read AppContext.SetSwitch: keys/),
    );
    check(
      { ...webConfig(marked), ...project({ sdk: 'Microsoft.NET.Sdk.Web', target: 'net48' }) },
      runsOn(/ASP.NET Core does not read/),
    );
    check(
      { 'web.config': configuration(xml('appSettings', marked), '<aspNetCore />') },
      runsOn(/ASP.NET Core does not read/),
    );
  });

  test("another program's config in the folder is not the project's", () =>
    check({ 'Tool.exe.config': inRuntime(element(`${PATHS}=true`)), ...project() }));

  test('AppConfig names the file', () => {
    const files = {
      'config/custom.config': inRuntime(`«${element(`${PATHS}=true`)}»`),
      ...project({ set: ['<AppConfig>Config\\Custom.config</AppConfig>'] }),
    };
    check(files, ignoredForm);
  });
});

describe('the target', () => {
  const known = [
    [
      'a property',
      project({ target: '$(Modern)', set: [] }),
      { 'Directory.Build.props': shared(propertyGroup('<Modern>net8.0</Modern>')) },
    ],
    [
      'an import',
      project({ target: '', rest: ['<Import Project="$(MSBuildThisFileDirectory)eng\\*.props" />'] }),
      { 'eng/a.props': shared(propertyGroup('<TargetFramework>net8.0</TargetFramework>')) },
    ],
    [
      'a default',
      project({
        target: '',
        set: [`<Mine Condition="'$(Mine)' == ''">net8.0</Mine>`, '<TargetFrameworks>$(Mine);</TargetFrameworks>'],
      }),
      {},
    ],
    [
      'a choice',
      project({
        target: '',
        rest: [
          xml(
            'Choose',
            xml(
              'When Condition="1 > 2 or Exists(\'none\')"',
              propertyGroup('<TargetFramework>net48</TargetFramework>'),
            ),
            xml('Otherwise', propertyGroup('<TargetFramework>net8.0</TargetFramework>')),
          ),
        ],
      }),
      {},
    ],
  ];
  test.each(known)('comes from %s', (_, app, others) =>
    check({ ...ported(`${PATHS}=true`), ...app, ...others }, ignoredForm),
  );

  test('comes from a chain of Directory.Build.props', () => {
    const files = {
      'Directory.Build.props': shared(propertyGroup('<TargetFramework>net8.0</TargetFramework>')),
      'src/Directory.Build.props': shared(
        `<Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))" />`,
      ),
      'src/App/App.fsproj': projectText({ target: '' }),
      'src/App/App.config': ported(`${PATHS}=true`)['app.config'],
    };
    check(files, ignoredForm);
  });

  test.each([
    ['one of several', project({ target: 'net8.0;net472' })],
    ['partly unknown', project({ target: 'net8.0;$(Others)', sdk: 'Contoso.Sdk' })],
    [
      'set under an unknown condition',
      project({ set: [`<TargetFramework Condition="'$(OS)' == 'Windows_NT'">net48</TargetFramework>`] }),
    ],
    ['that of a second project', { ...project(), 'Old.vbproj': projectText({ target: 'net48' }) }],
  ])('may be .NET Framework if it is %s', (_, files) => check({ ...appConfig(`${PATHS}=true`), ...files }));
});

describe('versions', () => {
  const unix = '"System.Drawing.EnableUnixSupport": true';
  const markedUnix = template(unix.replace(/[\w.]+/, '«$&»'));
  const reference = attributes =>
    project({ rest: [itemGroup(`<PackageReference Include="system.drawing.common" ${attributes}/>`)] });

  test("the package's version decides", () => {
    check({ ...template(unix), ...reference('Version="6.0.0"') });
    check(
      { ...markedUnix, ...reference('Version="8.0.1"') },
      { rule: 'unsupported-version', message: /System.Drawing.Common 8.0.1/ },
    );
  });

  test('a central version counts', () => {
    const central = {
      'Directory.Packages.props': shared(
        itemGroup('<PackageVersion Include="System.Drawing.Common" Version="8.0.1" />'),
      ),
    };
    check({ ...markedUnix, ...reference(''), ...central }, { rule: 'unsupported-version', message: /8.0.1/ });
    check({ ...template(unix), ...reference('VersionOverride="6.0.0"'), ...central });
  });

  test.each([reference('Version="8.*"'), reference('Version="$(Elsewhere)"'), project()])(
    'an unknown version says nothing',
    files => check({ ...template(unix), ...files }),
  );

  test('one target that reads it is enough', () =>
    check({
      ...template('"System.Net.Http.UseSocketsHttpHandler": false'),
      ...project({ target: 'netcoreapp3.1;net8.0' }),
    }));

  test('on .NET Framework a newer switch is an opt-in', () =>
    check({ ...appConfig(`${LONG}=false`), ...classicProject('v4.0') }));
});

describe('the accessibility chain', () => {
  const fails = message => ({ rule: 'conflicting-settings', severity: 'error', message });

  test("is judged with the target's defaults", () => {
    check({ ...appConfig(`«${LEVEL}»=true`), ...classicProject('v4.8') }, fails(/false by default for net48/));
    check({ ...appConfig(`${LEVEL}=true`), ...classicProject('v4.7') });
    check({ ...appConfig(`«${LEVEL}.2»=false`), ...classicProject('v4.6.1') }, fails(/true by default for net461/));
    check({ ...appConfig(`${LEVEL}=false;${LEVEL}.2=false`), ...classicProject('v4.6.1') });
  });

  test('takes the target from supportedRuntime when there is no project', () => {
    const startup = xml('startup', '<supportedRuntime version="v4.0" sku=".NETFramework,Version=v4.8" />');
    check({ 'app.config': configuration(startup, xml('runtime', element(`«${LEVEL}»=true`))) }, fails(/net48/));
    check(appConfig(`${LEVEL}=true`));
  });

  test('is one mistake although both sides see it', () =>
    check(appConfig(`«${LEVEL}»=true;${LEVEL}.2=false`), fails(/is false/)));
});

describe('a template', () => {
  const server = value => `"«System.GC.Server»": ${value}`;
  const holder = text => text.replace('configProperties', '«$&»');
  const invariant = json('', properties(`"${INVARIANT}": true`));

  test('loses to the Web SDK, and can move to where it wins', () => {
    const sdk = 'Microsoft.NET.Sdk.Web';
    const moved = {
      ...template(),
      ...project({ sdk, set: ['<ServerGarbageCollection>false</ServerGarbageCollection>'] }),
    };
    const fixes = { 'Move to App.csproj as <ServerGarbageCollection>': moved };
    check(
      { ...template(server(false)), ...project({ sdk }) },
      {
        rule: 'overridden-setting',
        message: 'Ignored: the Web SDK sets this to true. Set <ServerGarbageCollection> in the project instead.',
        fixes,
      },
    );
    check({ ...template('"System.GC.Server": true'), ...project({ sdk }) });
  });

  test('takes its duplicates along, which would otherwise take its place', () => {
    const duplicate = { rule: 'duplicate-name', message: /set again/ };
    const overridden = {
      rule: 'overridden-setting',
      message: /^Ignored/,
      fixes: { 'Remove this setting': template() },
    };
    check({ ...template(server(true), server(false)), ...project({ sdk: 'Microsoft.NET.Sdk.Web' }) }, [
      duplicate,
      overridden,
    ]);
  });

  test('points to the winner', () => {
    const files = {
      ...template(server(true)),
      ...project({ set: ['<ServerGarbageCollection>False</ServerGarbageCollection>'] }),
    };
    const { fixture, findings } = check(files, { rule: 'overridden-setting', message: /to false/ });
    expect(fixture.textAt(findings[0].related[0].location)).toBe('ServerGarbageCollection');
  });

  test.each([
    [
      'only in some configurations',
      { set: [`<ServerGarbageCollection Condition="'$(Configuration)' == 'Release'">true</ServerGarbageCollection>`] },
    ],
    [
      'only for some targets',
      {
        target: 'net8.0;net9.0',
        set: [
          `<ServerGarbageCollection Condition="$(TargetFramework.StartsWith('net9'))">true</ServerGarbageCollection>`,
        ],
      },
    ],
    [
      'perhaps undone by an import',
      { sdk: 'Microsoft.NET.Sdk.Web', rest: ['<Import Project="$(Somewhere)/a.props" />'] },
    ],
  ])('is not overridden if that is %s', (_, options) =>
    check({ ...template('"System.GC.Server": false'), ...project(options) }),
  );

  test('is unread outside the project folder', () => {
    check(
      { 'runtimeconfig.template.json': holder(invariant), 'src/App.csproj': projectText() },
      { rule: 'unread-file', message: /No project reads/ },
    );
  });

  test('is read wherever UserRuntimeConfig points, under any name', () => {
    const files = {
      'eng/host.json': json('', properties(`"${INVARIANT}": «"maybe"»`)),
      'src/App.csproj': projectText({ set: ['<UserRuntimeConfig>../eng/host.json</UserRuntimeConfig>'] }),
    };
    check(files, { rule: 'invalid-boolean', message: /maybe/ });
  });

  test('is unread under Native AOT', () => {
    const set = ['<PublishAot>true</PublishAot>'];
    const fixes = {
      'Move to App.csproj as <InvariantGlobalization>': {
        ...template(),
        ...project({ set: [...set, '<InvariantGlobalization>true</InvariantGlobalization>'] }),
      },
    };
    check(
      { 'runtimeconfig.template.json': holder(invariant), ...project({ set }) },
      { rule: 'unread-file', message: /Native AOT/, fixes },
    );
  });

  test('takes the place of a bare runtimeconfig.json', () => {
    const { fixture, findings } = check(
      { 'runtimeconfig.json': holder(invariant), ...project() },
      { rule: 'unread-file', message: /ignores a file of this name/ },
    );
    expect(fixture.fixedBy(findings[0], findings[0].offered[0])).toEqual({
      'runtimeconfig.template.json': `${invariant}\n`,
      ...project(),
    });
  });
});

test("a library's config gets only a hint", () => {
  const hint = { rule: 'unread-file', severity: 'hint', message: /library/ };
  check({ ...ported(`${PATHS}=true`), ...project({ target: 'net48', output: 'Library' }) }, hint);
  const rest = [itemGroup('<PackageReference Include="Microsoft.NET.Test.Sdk" Version="17.0.0" />')];
  check(
    { ...ported(`${PATHS}=true`), ...project({ target: 'net48', output: 'Library', rest }) },
    { ...hint, message: /^On .NET Framework a test runner/ },
  );
});
