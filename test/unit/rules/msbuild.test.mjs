import { describe, test } from 'vitest';
import { INVARIANT, itemGroup, LONG, option, project, projectText, propertyGroup, xml } from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';

const withItems = (...items) => project({ rest: [itemGroup(...items)] });
const withProperties = (...set) => project({ set });

describe('items', () => {
  test.each(['True', ' false ', '$(Flag)', '@(Flags)', '#{Flag}'])('the value %j is fine', value =>
    check(withItems(option('System.GC.Server', value))),
  );

  test('the SDK reads a number as decimal before any reader sees it', () =>
    check(withItems(option('System.Threading.ThreadPool.MinThreads', '020'))));

  test('a value as a child, in CDATA', () => {
    const item = value =>
      withItems(xml(`RuntimeHostConfigurationOption Include="${INVARIANT}"`, `<Value><![CDATA[${value}]]></Value>`));
    check(item('«yes»'), { rule: 'invalid-boolean', message: /'yes'/ }, { fixAll: item('true') });
  });

  test('names are split at semicolons and trimmed', () => {
    check(withItems(option(` ${INVARIANT} ; «System.GC.Sever»`, 'true')), {
      rule: 'misspelled-name',
      message: /System.GC.Server/,
    });
  });

  test('no value', () => {
    const fixes = { 'Set to true': withItems(option(INVARIANT, 'true')) };
    check(withItems(`<«RuntimeHostConfigurationOption» Include="${INVARIANT}" />`), {
      rule: 'malformed-entry',
      message: /Add a 'Value'/,
      fixes,
    });
  });

  test('no name', () =>
    check(withItems(`<«RuntimeHostConfigurationOption» Name="${INVARIANT}" Value="true" />`), {
      rule: 'malformed-entry',
      message: /an 'Include' attribute/,
    }));

  test('a typo in the type', () => {
    const fixes = { "Change to 'RuntimeHostConfigurationOption'": withItems(option(INVARIANT, 'true')) };
    check(withItems(option(INVARIANT, 'true').replace(/\w+/, '«$&s»')), {
      rule: 'misspelled-name',
      message: /no item/,
      fixes,
    });
  });

  test('among the properties', () =>
    check(withProperties(option(INVARIANT, 'true').replace(/\w+/, '«$&»')), {
      rule: 'misplaced-setting',
      message: /ItemGroup/,
    }));

  test('twice, unless under different conditions', () => {
    check(withItems(option(`«${INVARIANT}»`, 'true'), option(INVARIANT, 'false')), {
      rule: 'duplicate-name',
      message: /again/,
    });
    const under = (configuration, value) =>
      xml(`ItemGroup Condition="'$(Configuration)' == '${configuration}'"`, option(INVARIANT, value));
    check(project({ rest: [under('Debug', 'true'), under('Release', 'false')] }));
  });

  test('removing and updating', () => {
    check(
      withItems(
        option(INVARIANT, 'true'),
        `<RuntimeHostConfigurationOption Update="${INVARIANT}" Value="false" />`,
        `<RuntimeHostConfigurationOption Remove="${INVARIANT}" />`,
      ),
    );
  });

  test('on .NET Framework', () => {
    const marked = `«${option(LONG, 'false')}»`;
    const finding = { rule: 'wrong-runtime', message: /\.NET Framework 4\.8 does not read/ };
    check(project({ target: 'net48', rest: [itemGroup(marked)] }), finding);
    check(
      project({ target: 'net48;net8.0', rest: [xml(`ItemGroup Condition="'$(TargetFramework)' == 'net48'"`, marked)] }),
      finding,
    );
    check(project({ target: 'net48;net8.0', rest: [itemGroup(option(INVARIANT, 'true'))] }));
  });

  test('the property overrides the item', () => {
    const files = project({
      set: ['<InvariantGlobalization>true</InvariantGlobalization>'],
      rest: [itemGroup(option(`«${INVARIANT}»`, 'false'))],
    });
    check(files, { rule: 'overridden-setting', message: /InvariantGlobalization in App.csproj sets/ });
  });
});

describe('properties', () => {
  test('a value, whatever the case of the name', () => {
    const property = value => withProperties(`<servergarbagecollection>${value}</servergarbagecollection>`);
    check(property('«on»'), { rule: 'invalid-boolean', message: /as false/ }, { fixAll: property('true') });
    check(property(''));
  });

  test('a near miss', () => {
    const fixes = {
      "Change to 'InvariantGlobalization'": withProperties('<InvariantGlobalization>true</InvariantGlobalization>'),
    };
    check(withProperties('<«InvariantGlobalisation»>true</InvariantGlobalisation>'), {
      rule: 'misspelled-name',
      message: /no property/,
      fixes,
    });
  });

  test.each([
    '<Nullable>maybe</Nullable>',
    '<Http2Support>true</Http2Support>',
    '<_DebuggerSupport>true</_DebuggerSupport>',
    '<InvariantGlobalisation>true</InvariantGlobalisation><InvariantGlobalization>$(InvariantGlobalisation)</InvariantGlobalization>',
  ])('%s is none of our business', line => check(withProperties(line)));

  test('a project may refine a shared default', () => {
    const shared = xml('Project', propertyGroup('<TieredCompilation>false</TieredCompilation>'));
    check({
      'Directory.Build.props': shared,
      'src/App.csproj': projectText({ set: ['<TieredCompilation>true</TieredCompilation>'] }),
    });
  });

  test('Directory.Build.targets overrides the project', () => {
    const shared = xml('Project', propertyGroup('<TieredCompilation>false</TieredCompilation>'));
    const files = {
      'Directory.Build.targets': shared,
      'src/App.csproj': projectText({ set: ['<«TieredCompilation»>true</TieredCompilation>'] }),
    };
    check(files, { rule: 'overridden-setting', message: /Directory.Build.targets/ });
  });

  test('in a publish profile', () => {
    const profile = value => ({
      'Properties/PublishProfiles/Folder.pubxml': xml('Project', propertyGroup(`<TieredPGO>${value}</TieredPGO>`)),
    });
    check(
      { ...profile('«1»'), ...project() },
      { rule: 'invalid-boolean', message: /'1'/ },
      { fixAll: profile('true') },
    );
  });
});

test('imports that go round in a circle end', () => {
  const importing = name => xml('Project', `<Import Project="${name}" />`);
  check({
    'a.props': importing('b.props'),
    'b.props': importing('a.props'),
    ...project({ rest: ['<Import Project="a.props" />'] }),
  });
});

test('imports past the limit are reported', () => {
  const chain = Array.from({ length: 70 }, (_, index) => [
    `${index}.props`,
    xml('Project', `<Import Project="${index + 1}.props" />`),
  ]);
  const text = projectText({ rest: ['<Import Project="0.props" />'] }).replace('<', '«<»');
  check({ ...Object.fromEntries(chain), 'App.csproj': text }, { rule: 'limit-exceeded', message: /limit of 64/ });
});

test('a property that doubles with each line stays bounded', () =>
  check(withProperties('<A>aa</A>', ...Array(200).fill('<A>$(A)$(A)</A>'))));
