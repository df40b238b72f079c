import { childPath, fileNameOf } from '../files/paths';
import type { Evaluation } from './evaluation';
import { escaped } from './expressions';
import { partsOf } from './functions';
import type { ProjectReader } from './project-reader';
import { CLASSIC_DEFAULTS, EARLY_DEFAULTS, LATE_PARTS, MIDDLE_DEFAULTS } from './sdk-defaults';
import { isTrue, UNKNOWN } from './unknown';

const LANGUAGES: Readonly<Record<string, string>> = { '.csproj': 'CSharp', '.vbproj': 'VisualBasic' };

/** What MSBuild and the SDK do before a project's own content, in their order. */
export function importProps(reader: ProjectReader): void {
  const { evaluation } = reader;
  importNamedBy(reader, 'CustomBeforeDirectoryBuildProps');
  importNearest(reader, 'Directory.Build.props', 'DirectoryBuildProps');
  importNamedBy(reader, 'CustomAfterDirectoryBuildProps');
  evaluation.applyDefaults(evaluation.options.packages?.props ?? []);
  importNamedBy(reader, 'CustomBeforeMicrosoftCommonProps', 'CustomAfterMicrosoftCommonProps');
  importNearest(reader, 'Directory.Packages.props', 'DirectoryPackagesProps');
  if (evaluation.isClassic) return;
  evaluation.applyDefaults(EARLY_DEFAULTS);
  const name = evaluation.properties.get('MSBuildProjectName');
  evaluation.applyDefaults([{ properties: { UsingMicrosoftNETSdk: 'true' }, forced: true }]);
  setIfUnset(evaluation, { AssemblyName: name, RootNamespace: name.replaceAll(' ', '_') });
  importNamedBy(reader, 'AfterMicrosoftNetSdkProps');
}

/** What they do after it, up to where the SDK turns properties into switches. */
export function importTargets(reader: ProjectReader): void {
  const { evaluation } = reader;
  const language = LANGUAGES[evaluation.properties.get('MSBuildProjectExtension').toLowerCase()];
  const languageHook = (side: string) => (language ? [`Custom${side}Microsoft${language}Targets`] : []);
  if (!evaluation.isClassic) {
    importNamedBy(reader, 'BeforeMicrosoftNETSdkTargets');
    importPublishProfile(reader);
    inferTarget(evaluation);
    evaluation.applyDefaults(MIDDLE_DEFAULTS);
  }
  importNamedBy(reader, ...languageHook('Before'));
  reader.importIfExists('$(MSBuildProjectFullPath).user');
  importNamedBy(reader, 'CustomBeforeMicrosoftCommonTargets');
  const ProjectName = evaluation.properties.get('MSBuildProjectName');
  setIfUnset(evaluation, { ProjectName, ProjectDir: escaped(childPath(evaluation.folder, '')) });
  if (evaluation.isClassic) evaluation.applyDefaults(evaluation.toolImports.length > 0 ? CLASSIC_DEFAULTS : []);
  importNamedBy(reader, 'CustomAfterMicrosoftCommonTargets');
  evaluation.applyDefaults(evaluation.options.packages?.targets ?? []);
  importNamedBy(reader, 'CustomBeforeDirectoryBuildTargets');
  importNearest(reader, 'Directory.Build.targets', 'DirectoryBuildTargets');
  importNamedBy(reader, 'CustomAfterDirectoryBuildTargets', ...languageHook('After'));
  if (evaluation.isClassic) return;
  for (const part of LATE_PARTS) evaluation.applyDefaults(part.defaults, part);
}

function importNamedBy(reader: ProjectReader, ...hooks: string[]): void {
  const { properties } = reader.evaluation;
  for (const hook of hooks) if (properties.isDefined(hook)) reader.importIfExists(`$(${hook})`, hook);
}

/** Files that import the next one up often rely on the properties that MSBuild sets on the way. */
function importNearest(reader: ProjectReader, fileName: string, subject: string): void {
  const { evaluation } = reader;
  const { properties, environment, folder } = evaluation;
  const applies = isTrue(properties.get(`Import${subject}`) || 'true');
  if (applies === false) return;
  const nearest = () => escaped(environment.folders.findUp(folder, fileName) ?? '');
  const path = properties.get(`${subject}Path`) || nearest();
  setIfUnset(evaluation, { [`_${subject}File`]: fileName, [`${subject}Path`]: path });
  reader.importIfExists(path, `${subject}Path`, applies);
}

function importPublishProfile(reader: ProjectReader): void {
  const { properties } = reader.evaluation;
  const named = fileNameOf(properties.get('PublishProfile').replaceAll('\\', '/')).replace(/\.[^.]*$/, '');
  const name = properties.get('PublishProfileName') || named;
  const folder = `${properties.get('AppDesignerFolder') || 'Properties'}/PublishProfiles`;
  const path = properties.get('PublishProfileFullPath') || (name && childPath(folder, `${name}.pubxml`));
  if (path === '') return;
  reader.importIfExists(path, 'PublishProfile');
  reader.importIfExists(`${path}.user`, 'PublishProfile');
}

function setIfUnset({ properties }: Evaluation, values: Readonly<Record<string, string>>): void {
  for (const [name, value] of Object.entries(values)) {
    properties.define(name, { happens: moment => !properties.ifSet(name, moment), value: () => value });
  }
}

function inferTarget({ properties }: Evaluation): void {
  const infer = (name: string, read: (parts: NonNullable<ReturnType<typeof partsOf>>) => string) => {
    properties.define(name, {
      happens: () => true,
      value(moment) {
        const parts = partsOf(properties.get('TargetFramework', moment));
        return parts ? read(parts) : UNKNOWN;
      },
    });
  };
  infer('TargetFrameworkIdentifier', ({ identifier }) => identifier);
  infer('TargetFrameworkVersion', ({ version }) => `v${version}`);
  infer('TargetPlatformIdentifier', ({ platform }) => platform);
}
