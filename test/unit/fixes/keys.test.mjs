import { describe, expect, test } from 'vitest';
import { rename } from '../../../server/src/features/rename';
import { fixAll } from '../../../server/src/rules/engine/fix-all';
import {
  configuration,
  csharp,
  itemGroup,
  key,
  KEY_64,
  LONG,
  option,
  project,
  projectText,
  registry,
  registryText,
  webConfig,
  xml,
} from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

const XDT = 'configuration xmlns:xdt="http://schemas.microsoft.com/XML-Document-Transform"';
const release = line => ({ 'web.Release.config': xml(XDT, xml('appSettings', line)) });
const matching = (name, transform) =>
  `<add key="AppContext.SetSwitch:${name}" value="false" xdt:Transform="${transform}" xdt:Locator="Match(key)" />`;
const inRelease = line => xml(`ItemGroup Condition="'$(Configuration)' == 'Release'"`, line);
const item = attributes => `<RuntimeHostConfigurationOption ${attributes} />`;
const including = name => itemGroup(option(name, true));

/** Workspaces in which something looks for the entry of a name. The entry is in the first file. */
const IN_CONFIG = {
  '<remove>': name => webConfig(key(name, true), `<remove key="AppContext.SetSwitch:${name}" />`, key(name, false)),
  'a transform that removes': name => ({ ...webConfig(key(name, true)), ...release(matching(name, 'Remove')) }),
  'a transform that sets': name => ({ ...webConfig(key(name, true)), ...release(matching(name, 'SetAttributes')) }),
  'an XPath locator': name => ({
    ...webConfig(key(name, true)),
    ...release(`<add xdt:Transform="Remove" xdt:Locator="Condition(@key='AppContext.SetSwitch:${name}')" />`),
  }),
};
const IN_REGISTRY = {
  'a .reg file that undoes it': name => ({
    ...registry(`"${name}"="true"`),
    'undo.reg': registryText(`[${KEY_64}]`, `"${name}"=-`),
  }),
};
const IN_MSBUILD = {
  Remove: name => project({ rest: [including(name), inRelease(item(`Remove="Other;${name}"`))] }),
  Update: name => project({ rest: [including(name), inRelease(item(`Update="${name}" Trim="true"`))] }),
  'Remove in a publish profile': name => ({
    ...project({ rest: [including(name)] }),
    'Properties/PublishProfiles/Live.pubxml': xml('Project', itemGroup(item(`Remove="${name}"`))),
  }),
  'Remove in a file that two projects import': name => ({
    'A/A.csproj': projectText({ rest: [including(name)] }),
    'B/B.csproj': projectText({ rest: [including(name)] }),
    'Directory.Build.targets': xml('Project', inRelease(item(`Remove="${name}"`))),
  }),
};

describe.each([
  [{ ...IN_CONFIG, ...IN_REGISTRY }, LONG.replace('Switch.', ''), LONG],
  [IN_MSBUILD, 'Switch.System.GC.RetainVM', 'System.GC.RetainVM'],
])('a name fix', (workspaces, typo, name) => {
  test.each(Object.entries(workspaces))('keeps %s in step', (_, filesWith) => {
    const fixture = new Fixture(filesWith(typo));
    const [first] = Object.keys(fixture.files);
    const finding = fixture.findings().find(each => each.rule === 'misspelled-name' && each.name === first);
    const [fix] = finding.offered;
    expect(fixture.fixedBy(finding, fix)).toEqual(filesWith(name));
    expect(fix.preferred).toBe(true);

    // Fix-all changes one file, so it takes the fix only if that is enough.
    const isAlone = !fix.otherFiles?.length;
    expect(fixAll(fixture.contextOf(first)).text).toBe(filesWith(isAlone ? name : typo)[first]);
    expect(fix.title.includes('also in')).toBe(!isAlone);
  });
});

test('a fix that adds the prefix keeps a transform in step', () => {
  const filesWith = text => ({
    ...webConfig(`<add key="${text}" value="true" />`),
    ...release(`<add key="${text}" xdt:Transform="Remove" xdt:Locator="Match(key)" />`),
  });
  const fixture = new Fixture(filesWith(LONG));
  const [finding] = fixture.findings();
  expect(fixture.fixedBy(finding, finding.offered[0])).toEqual(filesWith(`AppContext.SetSwitch:${LONG}`));
});

test('a fix that moves an entry away from its Remove says so', () => {
  const fixture = new Fixture({
    'App.config': configuration(xml('appSettings', key(LONG, true))),
    'App.Release.config': xml(XDT, xml('appSettings', matching(LONG, 'Remove'))),
  });
  const [fix] = fixture.findings().find(({ name }) => name === 'App.config').offered;
  expect(fix).toMatchObject({ title: expect.stringContaining('App.Release.config with nothing'), preferred: false });
});

test("a name fix leaves another project's Remove alone", () => {
  const typo = 'Switch.System.GC.RetainVM';
  const fixture = new Fixture({
    'A/A.csproj': projectText({ rest: [including(typo)] }),
    'B/B.csproj': projectText({ rest: [including(typo), inRelease(item(`Remove="${typo}"`))] }),
  });
  expect(fixAll(fixture.contextOf('A/A.csproj')).count).toBe(1);
});

describe('rename', () => {
  const code = name => ({ 'Lib/Lib.cs': csharp(`AppContext.TryGetSwitch("${name}", out var on);`) });
  const renamed = files => {
    const fixture = new Fixture({ ...files, ...code('Acme.‸Old') });
    return fixture.changedBy(fixture.atCursor(rename, 'Acme.New'));
  };

  test.each(Object.entries({ ...IN_CONFIG, ...IN_REGISTRY, ...IN_MSBUILD }))('keeps %s in step', (_, filesWith) => {
    expect(renamed(filesWith('Acme.Old'))).toEqual({ ...filesWith('Acme.New'), ...code('Acme.New') });
  });

  test('is refused if a file already sets the new name', () => {
    expect(() => renamed(webConfig(key('Acme.New', true)))).toThrow(/web.config already names 'Acme.New'/);
  });

  test('is refused if a Remove spells the name in a way that it cannot follow', () => {
    const rest = [including('Acme.Old'), itemGroup(item('Remove="$(Gone)"'))];
    expect(() => renamed(project({ set: ['<Gone>Acme.Old</Gone>'], rest }))).toThrow(/Nothing was changed/);
  });
});
