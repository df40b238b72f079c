import { describe, expect, test } from 'vitest';
import { contextOf } from '../../../server/src/effective/context';
import { Fixture } from '../../support/fixture.mjs';

const projectWith = content =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net8.0</TargetFramework></PropertyGroup>${content}</Project>`;
const serverGc = value =>
  `<Project><PropertyGroup><ServerGarbageCollection>${value}</ServerGarbageCollection></PropertyGroup></Project>`;
const setSwitch = value => `class P { static void Main() { System.AppContext.SetSwitch("Acme.Fast", ${value}); } }`;

const FILES = {
  'App/App.csproj': projectWith('<Import Project="../build/gc.msbuild" Condition="Exists(\'../build/gc.msbuild\')" />'),
  'App/Program.cs': setSwitch(true),
  'Other/Other.csproj': projectWith(''),
  'build/gc.msbuild': serverGc(true),
};

const valueIn = (workspace, name = 'System.GC.Server') =>
  contextOf(workspace, '/repo/App/App.csproj').apps().first.outcomeOf(name).value;

describe('a change to a path', () => {
  test('outdates what read it, whatever its name, and nothing else', () => {
    const { workspace, files } = new Fixture(FILES);
    const other = workspace.projects.buildsOf('/repo/Other/Other.csproj');
    expect(valueIn(workspace)).toBe(true);
    files['build/gc.msbuild'] = serverGc(false);
    expect(workspace.pathChanged('/repo/build/gc.msbuild')).toBe(true);
    expect(valueIn(workspace)).toBe(false);
    expect(workspace.projects.buildsOf('/repo/Other/Other.csproj')).toBe(other);
  });

  test('does not matter if nothing read it', () => {
    const { workspace } = new Fixture({ ...FILES, 'App/notes.json': '{}', 'App/obj/App.props': serverGc(false) });
    valueIn(workspace);
    expect(workspace.pathChanged('/repo/App/notes.json')).toBe(false);
    expect(workspace.pathChanged('/repo/App/obj/App.props', 'created')).toBe(false);
    expect(workspace.needsIndexing).toBe(false);
  });

  test('reaches a project that looked for the file before it was there', () => {
    const { 'build/gc.msbuild': imported, ...rest } = FILES;
    const { workspace, files } = new Fixture(rest);
    expect(valueIn(workspace)).not.toBe(true);
    files['build/gc.msbuild'] = imported;
    workspace.pathChanged('/repo/build/gc.msbuild', 'created');
    expect(valueIn(workspace)).toBe(true);
  });

  test("reaches a build's dependencies, where the build itself did not look at the path", () => {
    const { workspace, files } = new Fixture({
      'App/App.csproj': projectWith(
        `<PropertyGroup><ProjectAssetsFile Condition="Exists('../out/a.json')">../out/a.json</ProjectAssetsFile></PropertyGroup>`,
      ),
      'out/other.json': '{}',
    });
    const [build] = workspace.projects.buildsOf('/repo/App/App.csproj');
    expect(build.dependencies().assetsFiles).not.toContain('/repo/out/a.json');
    files['out/a.json'] = '{}';
    workspace.pathChanged('/repo/out/a.json', 'created');
    expect(workspace.projects.buildsOf('/repo/App/App.csproj')[0]).toBe(build);
    expect(build.dependencies().assetsFiles).toContain('/repo/out/a.json');
  });

  test('reaches all that was read below a deleted folder', () => {
    const { workspace, files } = new Fixture(FILES);
    expect(valueIn(workspace)).toBe(true);
    delete files['build/gc.msbuild'];
    workspace.pathChanged('/repo/build', 'deleted');
    expect(valueIn(workspace)).not.toBe(true);
  });

  test('reaches the code in a folder that was replaced', () => {
    const { workspace, files } = new Fixture(FILES);
    files['App/Program.cs'] = setSwitch(false);
    workspace.pathChanged('/repo/App', 'created');
    workspace.indexNow();
    expect(valueIn(workspace, 'Acme.Fast')).toBe('false');
  });
});

describe('a draft of the workspace', () => {
  test('sees its changes, shares the rest, and leaves the workspace as it is', () => {
    const { workspace } = new Fixture(FILES);
    const other = workspace.projects.buildsOf('/repo/Other/Other.csproj');
    expect(valueIn(workspace)).toBe(true);
    const draft = workspace.withChanges(new Map([['/repo/build/gc.msbuild', serverGc(false)]]));
    expect([valueIn(draft), valueIn(workspace)]).toEqual([false, true]);
    expect(draft.projects.buildsOf('/repo/Other/Other.csproj')).toBe(other);
  });

  test('does not take over what the workspace learns later', () => {
    const { workspace } = new Fixture(FILES);
    const draft = workspace.withChanges(new Map([['/repo/build/gc.msbuild', serverGc(false)]]));
    expect([valueIn(workspace), valueIn(draft)]).toEqual([true, false]);
  });

  test('creates and deletes files, also on top of another draft', () => {
    const { workspace } = new Fixture(FILES);
    valueIn(workspace);
    const without = workspace.withChanges(new Map([['/repo/build/gc.msbuild', undefined]]));
    const moved = without.withChanges(new Map([['/repo/Directory.Build.props', serverGc(true)]]));
    expect(valueIn(without)).not.toBe(true);
    expect(valueIn(moved)).toBe(true);
    expect(moved.allFiles()).toContain('/repo/Directory.Build.props');
    expect(workspace.allFiles()).not.toContain('/repo/Directory.Build.props');
  });

  test('reads changed code', () => {
    const { workspace } = new Fixture(FILES);
    expect(valueIn(workspace, 'Acme.Fast')).toBe('true');
    const draft = workspace.withChanges(new Map([['/repo/App/Program.cs', setSwitch(false)]]));
    expect([valueIn(draft, 'Acme.Fast'), valueIn(workspace, 'Acme.Fast')]).toEqual(['false', 'true']);
  });
});
