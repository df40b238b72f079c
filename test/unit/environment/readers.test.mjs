import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check as checkFile } from '../../../server/src/rules/engine/check';
import { check, Fixture } from '../../support/fixture.mjs';
import { app, compose, launchSettings, pod } from './files.mjs';

function variablesOf(files) {
  const [name] = Object.keys(files);
  const fixture = new Fixture(files);
  return fixture.workspace.document(fixture.pathOf(name))?.variables;
}

const shown = settings => settings.map(({ name, value }) => `${name.replace('DOTNET_', '')}=${value.text ?? '?'}`);
const read = (name, text) => shown(variablesOf({ [name]: text }).settings);

const SAMPLES = [
  ['_helpers.tpl', '{{- define "env" -}}\n- name: DOTNET_gcServer\n  value: "1"\n{{- end }}\n', ['gcServer=1']],
  ['kustomization.yaml', 'configMapGenerator:\n  - literals:\n      - DOTNET_gcServer=1\n', ['gcServer=1']],
  [
    'Dockerfile',
    'FROM a\nENV DOTNET_gcServer=1 \\\n  # note\n  DOTNET_TieredPGO="0" KEY=x\n',
    ['gcServer=1', 'TieredPGO=0'],
  ],
  ['api.Dockerfile', 'FROM a\r\nenv DOTNET_gcServer 1 # c\r\n', ['gcServer=1 # c']],
  ['Containerfile', 'FROM a\nARG L=1\nARG DOTNET_TieredPGO=0\nENV DOTNET_gcServer=$L\n', ['TieredPGO=0', 'gcServer=?']],
  ['Dockerfile.ci', 'FROM a\nRUN DOTNET_TieredPGO=0 dotnet build && echo DOTNET_gcServer=1\n', ['TieredPGO=0']],
  ['Dockerfile', 'FROM a\nCOPY <<END /a\nENV DOTNET_gcServer=1\nEND\n# ENV DOTNET_TieredPGO=0\n', []],
  [
    'a.sh',
    'export A=1 DOTNET_gcServer="1"; DOTNET_TieredPGO=0 ./app # DOTNET_ReadyToRun=0\n',
    ['gcServer=1', 'TieredPGO=0'],
  ],
  [
    'a.sh',
    'echo "DOTNET_gcServer=1"\ncat <<END\nDOTNET_gcServer=1\nEND\nenv DOTNET_TieredPGO=${X:-0 1} a\n',
    ['TieredPGO=?'],
  ],
  [
    'a.sh',
    'docker run \\\n  -e DOTNET_gcServer=1 --env "DOTNET_TieredPGO=0" a\ngrep -e DOTNET_ReadyToRun=0\n',
    ['gcServer=1', 'TieredPGO=0'],
  ],
  ['a.sh', 'export DOTNET_gcServer=$(cat a) DOTNET_TieredPGO=`cat b`\n', ['gcServer=?', 'TieredPGO=?']],
  [
    'a.ps1',
    "$Env:DOTNET_gcServer = $false\n$env:DOTNET_GCgen0size=0x10 # c\n$env:DOTNET_TieredPGO = '0'",
    ['gcServer=False', 'GCgen0size=16', 'TieredPGO=0'],
  ],
  [
    'a.ps1',
    '<# $env:DOTNET_gcServer = 1\n#>\n"$env:DOTNET_gcServer = 1;"\n$env:DOTNET_TieredPGO = $a\n$env:DOTNET_ReadyToRun = 1 + 1',
    ['TieredPGO=?'],
  ],
  [
    'a.cmd',
    '@SET DOTNET_gcServer="1"\r\nset "DOTNET_TieredPGO=0"\r\nrem set DOTNET_ReadyToRun=0\r\nset DOTNET_GCgen0size=%1\r\n',
    ['gcServer="1"', 'TieredPGO=0', 'GCgen0size=?'],
  ],
  [
    '.env.local',
    'export DOTNET_gcServer="1"\nKEY="a\nDOTNET_ReadyToRun=0"\nDOTNET_TieredPGO=0 # c\n',
    ['gcServer=1', 'TieredPGO=0'],
  ],
  [
    'a.service',
    '[Unit]\nEnvironment=DOTNET_ReadyToRun=0\n[Service]\nEnvironment="DOTNET_gcServer=1" \\\n  DOTNET_TieredPGO=0 # c\n',
    ['gcServer=1', 'TieredPGO=0'],
  ],
  ['a.service', '[Service]\nEnvironment=DOTNET_gcServer=1\nEnvironment=\nenvironment=DOTNET_TieredPGO=0\n', []],
  ['.vscode/launch.json', '{ "configurations": [{ "env": { "DOTNET_gcServer": "1", // c\n } }] }', ['gcServer=1']],
  [
    'web.config',
    '<configuration><aspNetCore><environmentVariables><environmentVariable name="DOTNET_gcServer" value="&#49;"/></environmentVariables></aspNetCore></configuration>',
    ['gcServer=1'],
  ],
  [
    'App.csproj',
    app({
      items:
        '<ContainerEnvironmentVariable Include="DOTNET_gcServer" Value="1" /><ContainerEnvironmentVariable Include="DOTNET_TieredPGO" Value="$(A)" />',
    }),
    ['gcServer=1', 'TieredPGO=?'],
  ],
  [
    'a.yml',
    'services:\n  a:\n    environment:\n      - DOTNET_gcServer="1" # c\n      - "DOTNET_TieredPGO=0"\n      - DOTNET_ReadyToRun\n',
    ['gcServer="1"', 'TieredPGO=0'],
  ],
  [
    'a.yml',
    'services:\n  a:\n    build: { args: { DOTNET_ReadyToRun: 0 } }\n    environment: { DOTNET_GCgen0size: 0x10, DOTNET_gcServer: , DOTNET_GCHeapCount: 010 }\n',
    ['GCgen0size=16', 'gcServer=?', 'GCHeapCount=?'],
  ],
  [
    'ci.yml',
    'on: push\njobs:\n  a:\n    env:\n      DOTNET_gcServer: ${{ matrix.gc }}\n    steps:\n      - with: { DOTNET_ReadyToRun: 0 }\n      - run: |\n          export DOTNET_TieredPGO=0\n',
    ['gcServer=?', 'TieredPGO=0'],
  ],
  ['build.yml', 'pool: a\nvariables:\n  - name: DOTNET_GCgen0size\n    value: 0x10\n', ['GCgen0size=0x10']],
  [
    '.gitlab-ci.yml',
    'variables:\n  DOTNET_GCgen0size: 0x10\n  DOTNET_gcServer: { value: "1" }\n',
    ['GCgen0size=16', 'gcServer=1'],
  ],
  [
    'a.yaml',
    '{{- if .a }}\nenv:\n  {{- /* a: [\n  b */}}\n  - name: DOTNET_gcServer\n    value: {{ .b | quote }}\n  {{- toYaml .c }}\n  - name: DOTNET_TieredPGO\n    value: "0"\n{{- end }}\n',
    ['gcServer=?', 'TieredPGO=0'],
  ],
  ['a.yaml', 'a: [\n---\napiVersion: v1\nkind: ConfigMap\ndata:\n  DOTNET_gcServer: "1"\n', ['gcServer=1']],
];

test.each(SAMPLES)('%s: %j', (name, text, expected) => expect(read(name, text)).toEqual(expected));

test('a file that mentions no variable is no document', () =>
  expect(new Fixture({ Dockerfile: 'FROM a\nENV A=1' }).contextOf('Dockerfile')).toBeUndefined());

test('no value of another variable is kept', () => {
  const lines =
    'FROM a\nENV DOTNET_gcServer=1 DOTNET_Db__Password=hunter2 KEY=hunter2\nENV DOTNET_TieredPGO 0 KEY=hunter2';
  expect(read('Dockerfile', lines)).toEqual(['gcServer=1', 'TieredPGO=?']);
  expect(JSON.stringify(variablesOf({ Dockerfile: lines }))).not.toContain('hunter2');
});

test('ENV reaches its own stage and those built from it', () => {
  const text =
    'FROM a AS Base\nENV DOTNET_gcServer=1\nFROM b AS build\nENV DOTNET_TieredPGO=0\nFROM base\nENV DOTNET_ReadyToRun=0';
  const image = variablesOf({ Dockerfile: text })
    .environments()
    .find(({ isDefault }) => isDefault);
  expect(shown(image.settings)).toEqual(['gcServer=1', 'ReadyToRun=0']);
});

describe('YAML aliases', () => {
  const service = (files, name) =>
    shown(
      variablesOf(files)
        .environments()
        .find(each => each.name === name).settings,
    );

  test('bring their variables, and a mistake in them is reported once', () => {
    const files = {
      'compose.yaml': `x-shared: &shared\n  DOTNET_gcServer: "«no»"\nservices:\n  a: &a\n    environment: *shared\n  b:\n    environment:\n      <<: *shared\n      DOTNET_TieredPGO: 0\n  c:\n    <<: *a\n`,
    };
    expect(service(files, 'b')).toEqual(['gcServer=no', 'TieredPGO=0']);
    expect(service(files, 'c')).toEqual(['gcServer=no']);
    check(
      files,
      { rule: 'invalid-boolean', message: /ignores 'no'/ },
      { fixAll: { 'compose.yaml': files['compose.yaml'].replace('«no»', '0') } },
    );
  });

  test('are never expanded', () => {
    const levels = Array.from(
      { length: 5000 },
      (_, level) => `x${level + 1}: &a${level + 1} { <<: [*a${level}, *a${level}] }`,
    );
    const services = 'services: { near: { environment: *a400 }, far: { environment: *a5000 } }';
    const files = { 'compose.yaml': ['x0: &a0 { DOTNET_gcServer: 1 }', ...levels, services].join('\n') };
    expect(service(files, 'near')).toEqual(['gcServer=1']);
    expect(service(files, 'far')).toEqual([]);
  }, 60_000);

  test('may refer to themselves', () =>
    expect(read('a.yaml', 'env: &a { <<: *a, DOTNET_gcServer: 1 }')).toEqual(['gcServer=1']));
});

test('YAML that nests too deep is not checked', () => {
  const findings = new Fixture({ 'a.yaml': `# DOTNET_gcServer\na: ${'['.repeat(100_000)}` }).findings();
  expect(findings.map(({ rule }) => rule)).toEqual(['limit-exceeded']);
});

test.each([
  ['a.sh', 'export DOTNET_gcServer=1\n'],
  ['a.ps1', '$env:DOTNET_gcServer=1\n"'],
  ['a.service', '[Service]\nEnvironment=DOTNET_gcServer=1 '],
])('%s may end in a word of megabytes', (name, text) =>
  expect(read(name, text + 'a'.repeat(9e6))).toEqual(['gcServer=1']),
);

test('no cut or insertion makes a reader throw, or point outside the text', () => {
  const others = [compose('DOTNET_gcServer: false'), pod('DOTNET_gcServer', 1), launchSettings('"DOTNET_gcServer": 0')];
  const samples = [...SAMPLES, ...others.flatMap(Object.entries)];
  const insertion = fc.constantFrom(
    '',
    '"',
    "'",
    '\\',
    '\n',
    '\r',
    '{{',
    '<<',
    '*a',
    '|',
    ':',
    '=',
    '[',
    '#',
    '\ufeff',
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.nat(200),
      fc.nat(20),
      insertion,
      ([name, sample], at, cut, inserted) => {
        const text = sample.slice(0, at) + inserted + sample.slice(at + cut);
        const context = new Fixture({ [name]: text }).contextOf(name);
        for (const { name: written, nameSpan, value } of context?.document.variables?.settings ?? []) {
          expect(text.slice(nameSpan.start, nameSpan.end)).toBe(written);
          expect(value.span.start <= value.span.end && value.span.end <= text.length).toBe(true);
        }
        if (context) checkFile(context);
      },
    ),
    { numRuns: 1500 },
  );
});
