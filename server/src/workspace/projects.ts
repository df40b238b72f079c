import type { Derivations, DerivedTable } from '../collections/derivations';
import { Sequence } from '../collections/sequence';
import type { Folders } from '../files/folders';
import { LIMITS } from '../files/limits';
import { folderOf, isInside } from '../files/paths';
import { isProjectFile } from '../formats/msbuild/index';
import { buildFor, buildsOf, type Build, type BuildEnvironment } from '../msbuild/build';
import { buildsOfFileBasedApp } from '../msbuild/file-based-app';
import { linkTestOf } from '../msbuild/compiled-files';
import type { Target } from '../runtime/target';
import { isSourcePath } from '../source/languages';
import { NAMES_TEMPLATE, ProjectSigns, type Sign } from './project-signs';

/** Finds projects and evaluates each once. */
export class Projects {
  private readonly allProjects: () => readonly string[];
  private readonly signs: ProjectSigns;
  private readonly linking: () => readonly string[];
  private readonly linkingOrImporting: () => readonly string[];
  private readonly builds: DerivedTable<readonly Build[]>;
  /** By the configuration, a space and the project. */
  private readonly configuredBuilds: DerivedTable<readonly Build[]>;
  private readonly mayLink: DerivedTable<(path: string) => boolean>;
  private readonly owners: DerivedTable<string | undefined>;

  constructor(
    private readonly folders: Folders,
    derived: Derivations,
    private readonly environmentFor: (project: string) => BuildEnvironment,
    allFiles: () => readonly string[],
  ) {
    this.allProjects = derived.value('all projects', () => allFiles().filter(isProjectFile)).get;
    const textOf = (path: string) => environmentFor(path).load(path)?.tree.text ?? '';
    this.signs = new ProjectSigns(folders, derived, textOf, allFiles);
    const showing = (...signs: Sign[]) =>
      derived.value(`projects that show ${signs.join()}`, () =>
        this.allProjects().filter(project => signs.some(sign => this.signs.shows(project, sign))),
      ).get;
    this.linking = showing('linksAppConfig');
    this.linkingOrImporting = showing('linksAppConfig', 'imports');
    const evaluate = (project: string, environment: BuildEnvironment) => {
      if (isSourcePath(project)) return buildsOfFileBasedApp(project, environment);
      const file = environment.load(project);
      return file ? buildsOf(file, environment) : [];
    };
    this.builds = derived.table('builds', project => evaluate(project, environmentFor(project)));
    this.configuredBuilds = derived.table('builds by configuration', key => {
      const [configuration = ''] = key.split(' ', 1);
      const project = key.slice(configuration.length + 1);
      return evaluate(project, { ...environmentFor(project), configuration });
    });
    this.mayLink = derived.table('linked files', project => linkTestOf(textOf(project)));
    this.owners = derived.table('project folders', folder => {
      if (folders.filesIn(folder, isProjectFile).length > 0) return folder;
      return folderOf(folder) === folder ? undefined : this.projectFolderOf(folderOf(folder));
    });
  }

  buildsOf(project: string): readonly Build[] {
    return this.builds.get(project);
  }

  /** Whether any file that the project could import says UserRuntimeConfig. */
  mayNameTemplate(project: string): boolean {
    const { properties = [] } = this.environmentFor(project);
    const isGiven = properties.some(({ name }) => NAMES_TEMPLATE.test(name));
    return isGiven || this.signs.shows(project, 'namesTemplate') || this.signs.sharedFilesWith('namesTemplate') > 0;
  }

  /** Whether there are enough files that import others for the project to reach the limit. */
  mayImportTooDeep(project: string): boolean {
    return this.signs.shows(project, 'imports') && this.signs.sharedFilesWith('imports') >= LIMITS.importDepth - 1;
  }

  /** Of the projects that name an App.config elsewhere, or, `withImports`, whose imports could. */
  buildsLinkingAppConfig(withImports: boolean): readonly Build[] {
    const projects = withImports ? this.linkingOrImporting() : this.linking();
    return projects.flatMap(project => this.buildsOf(project));
  }

  /** The project in one configuration, such as Release. */
  buildsAs(project: string, configuration: string): readonly Build[] {
    return this.configuredBuilds.get(`${configuration} ${project}`);
  }

  /** The same project, as if it had another target. */
  retarget(build: Build, target: Target): Build {
    const environment = this.environmentFor(build.project);
    const file = environment.load(build.project);
    const [retargeted = build] = file
      ? [buildFor(file, environment, target.moniker)]
      : buildsOfFileBasedApp(build.project, environment, target.moniker);
    return { ...retargeted, target, moniker: target.moniker };
  }

  /** The nearest folder, from this one upwards, that holds a project. */
  projectFolderOf(folder: string): string | undefined {
    return this.owners.get(folder);
  }

  buildsIn(folder: string): readonly Build[] {
    return this.folders.filesIn(folder, isProjectFile).flatMap(project => this.buildsOf(project));
  }

  /** Of the file-based apps in a folder. */
  fileBasedBuildsIn(folder: string): readonly Build[] {
    return this.folders.filesIn(folder, isSourcePath).flatMap(path => this.buildsOf(path));
  }

  /** Of the projects that a file in the folder belongs to. */
  buildsAround(folder: string): readonly Build[] {
    const owner = this.projectFolderOf(folder);
    return owner === undefined ? [] : this.buildsIn(owner);
  }

  /** Those of its own project that don't leave a source file out, and those of others that link to it. */
  buildsCompiling(path: string): readonly Build[] {
    const asApp = this.buildsOf(path);
    if (asApp.length > 0) return asApp;
    const own = this.buildsAround(folderOf(path));
    const linking = this.allProjects()
      .filter(project => this.mayLink.get(project)(path) && !own.some(build => build.project === project))
      .flatMap(project => this.buildsOf(project));
    return [
      ...own.filter(build => build.compiles(path, true) !== false),
      ...linking.filter(build => build.compiles(path, false)),
    ];
  }

  /** Each project is evaluated only when its turn comes. */
  buildsUnder(folder: string): Sequence<Build> {
    const below = this.allProjects().filter(project => isInside(folder, project) && folderOf(project) !== folder);
    const projects = [...this.folders.filesIn(folder, isProjectFile), ...below];
    return new Sequence(projects).flatMap(project => this.buildsOf(project));
  }

  buildsAnywhere(): readonly Build[] {
    return this.allProjects().flatMap(project => this.buildsOf(project));
  }

  /** Of the projects that could name a file in the folder: its own, or else any in the workspace. */
  buildsNear(folder: string): readonly Build[] {
    const own = this.buildsIn(folder);
    if (own.length > 0) return own;
    return [...new Set([...this.fileBasedBuildsIn(folder), ...this.buildsAround(folder), ...this.buildsAnywhere()])];
  }
}
