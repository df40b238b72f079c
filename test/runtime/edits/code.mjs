import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { dotnet } from '../../../scripts/audit/dotnet.mjs';
import { writeFiles } from '../../support/disk.mjs';
import { json, projectText, properties } from '../../support/files.mjs';
import { randomFrom } from '../values/random.mjs';
import { mapInParallel } from './host.mjs';
import { INSECURE, shuffled } from './mistakes.mjs';
import { FRAMEWORK } from './runtimeconfig.mjs';

const OWN = 'Acme.Grid.UseOldSort';
const CONFIG = 'App.runtimeconfig.json';

/** The name as it is written, and the switch that is meant. */
const TYPOS = {
  'System.Net.disableIPv6': 'System.Net.DisableIPv6',
  'System.Net.SocketsHttpHandler.Http2Support': 'System.Net.Http.SocketsHttpHandler.Http2Support',
  'Npgsql.EnableLegacyTimestampBehaviour': 'Npgsql.EnableLegacyTimestampBehavior',
  [INSECURE.name.toLowerCase()]: INSECURE.name,
};

const LANGUAGES = {
  cs: {
    literals: [name => `"${name}"`, name => `@"${name}"`, name => `"""${name}"""`],
    set: (name, value) => `System.AppContext.SetSwitch(${name}, ${value});`,
    program: (constant, statements) =>
      `public class Program {\n  const string Name = ${constant};\n  public static void Start() {\n    ${statements.join('\n    ')}\n  }\n}\n`,
    grid: name =>
      `public class Grid {\n  public static bool IsOld() => System.AppContext.TryGetSwitch(${name}, out var on) && on;\n}\n`,
    inNamespace: (name, text) => `namespace ${name} {\n${text}}\n`,
  },
  vb: {
    literals: [name => `"${name}"`],
    set: (name, value) => `System.AppContext.SetSwitch(${name}, ${value})`,
    program: (constant, statements) =>
      `Public Class Program\n  Const Name As String = ${constant}\n  Public Shared Sub Start()\n    ${statements.join('\n    ')}\n  End Sub\nEnd Class\n`,
    grid: name =>
      `Public Class Grid\n  Public Shared Function IsOld() As Boolean\n    Dim isOn As Boolean\n    Return System.AppContext.TryGetSwitch(${name}, isOn) AndAlso isOn\n  End Function\nEnd Class\n`,
    inNamespace: (name, text) => `Namespace Global.${name}\n${text}End Namespace\n`,
  },
};

export function codeWorkspaces(seed, count) {
  return Array.from({ length: count }, (_, index) => {
    const random = randomFrom(`${seed} code ${index}`);
    const ending = index % 3 === 2 ? 'vb' : 'cs';
    const { literals, set, program, grid } = LANGUAGES[ending];
    const literal = name => random.pick(literals)(name);
    const [inConstant, ...inCalls] = shuffled(random, Object.keys(TYPOS)).slice(0, 3);
    const isSetInCode = random.between(0, 1) === 1;
    const names = [...inCalls, 'Acme.Bystander', ...(isSetInCode ? [OWN] : [])].map(literal);
    const statements = shuffled(random, ['Name', ...names]).map(name => set(name, true));
    return {
      files: {
        [`Program.${ending}`]: program(literal(inConstant), statements),
        [`Grid.${ending}`]: grid(literal(OWN)),
        [CONFIG]: json(
          '',
          json('runtimeOptions', ...FRAMEWORK, properties(...(isSetInCode ? [] : [`"${OWN}": true`]))),
        ),
      },
      intended: TYPOS,
      forbidden: [INSECURE],
      rename: { file: `Grid.${ending}`, from: OWN, to: 'Acme.Grid.UseLegacySort' },
    };
  });
}

/** Runs one workspace's code, and prints what its library and the runtime then say of each name. */
const RUNNER = `
var type = (string name) => System.Type.GetType($"{args[0]}.{name}") ?? System.Type.GetType($"{args[0]}.{name}, Basic", true);
type("Program").GetMethod("Start").Invoke(null, null);
System.Console.WriteLine($"library={type("Grid").GetMethod("IsOld").Invoke(null, null)}");
foreach (string name in args[1..])
    if (System.AppContext.TryGetSwitch(name, out bool isOn)) System.Console.WriteLine($"{name}={(isOn ? "true" : "false")}");
`;

/** Compiles all the workspaces at once, each in a namespace of its own, and runs each in a process of its own. */
export const readByRunning = root => states => {
  const reference = '<ItemGroup><ProjectReference Include="../vb/Basic.vbproj" /></ItemGroup>';
  writeFiles(root, {
    'cs/Runner.csproj': projectText({ target: 'net10.0', rest: [reference] }),
    'cs/Runner.cs': RUNNER,
    'vb/Basic.vbproj': projectText({ target: 'net10.0', output: 'Library' }),
  });
  states.forEach((files, index) => {
    for (const [name, text] of Object.entries(files)) {
      const ending = name.split('.').at(-1);
      writeFiles(root, {
        [`${ending}/${index}/${name}`]: LANGUAGES[ending]?.inNamespace(`State${index}`, text) ?? text,
      });
    }
  });
  const output = join(root, 'out');
  const options = ['--output', output, '--disable-build-servers', '-property:UseAppHost=false;NuGetAudit=false'];
  dotnet(['build', join(root, 'cs/Runner.csproj'), ...options]);

  return mapInParallel(states, async (files, index) => {
    const names = new Set(
      Object.values(files)
        .join()
        .match(/(?<=")\w+(\.\w+)+(?=")/g),
    );
    const config = join(root, 'json', String(index), CONFIG);
    const args = ['exec', '--runtimeconfig', config, join(output, 'Runner.dll'), `State${index}`, ...names];
    const { stdout } = await promisify(execFile)('dotnet', args);
    const lines = stdout.trim().split(/\r?\n/);
    return { values: { app: Object.fromEntries(lines.map(line => line.split('='))) } };
  });
};
