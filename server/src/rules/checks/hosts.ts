// Settings of a project that another program loads. That program's own configuration decides.
import { usesPackage } from '../../catalog/facts';
import type { FileContext } from '../../effective/context';
import { isProjectFile } from '../../formats/msbuild';
import { FILE_KINDS } from '../../model/file-kind';
import type { Build } from '../../msbuild/build';

interface Host {
  readonly loads: (build: Build) => boolean;
  readonly message: string;
}

const LIBRARY =
  "A library's switches are ignored, unless a test runner or plug-in host loads them. Set them in the app that uses the library.";

const HOSTS: readonly Host[] = [
  {
    loads: build => usesPackage(build, 'Microsoft.NET.Sdk.Functions') && !build.isExecutable,
    message:
      'Ignored: in-process Azure Functions run in the Functions host. Call AppContext.SetSwitch at start-up, or use the isolated worker model.',
  },
  {
    loads: build => build.isTest && build.target?.runtime === 'framework' && !build.isExecutable,
    message:
      "On .NET Framework a test runner usually takes these from its own config file, not from the tests'. Call AppContext.SetSwitch in the test set-up instead.",
  },
  { loads: build => build.output === 'library', message: LIBRARY },
];

export function whyHostIgnores({ document: { kind, path }, builds }: FileContext): string | undefined {
  if (kind === 'library-config') return LIBRARY;
  const belongsToProject = kind === 'msbuild' ? isProjectFile(path) : kind !== 'source';
  if (!belongsToProject) return undefined;
  const { runtime } = FILE_KINDS[kind];
  const readers = builds.filter(({ target }) => !target || target.runtime === runtime);
  return HOSTS.find(({ loads }) => !builds.isEmpty && (readers.isEmpty ? builds : readers).every(loads))?.message;
}
