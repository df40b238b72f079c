import type { Derivations, DerivedTable, DerivedValue } from '../collections/derivations';
import { groupBy } from '../collections/grouping';
import type { Folders } from '../files/folders';
import { folderOf } from '../files/paths';

const IMPLICIT_IMPORTS = ['Directory.Build.props', 'Directory.Packages.props', 'Directory.Build.targets'];

export const NAMES_TEMPLATE = /UserRuntimeConfig/i;

const PATTERNS = {
  namesTemplate: NAMES_TEMPLATE,
  linksAppConfig: /[\\/)]app\.config|<AppConfig/i,
  imports: /<Import/,
};

export type Sign = keyof typeof PATTERNS;

const SIGNS = Object.keys(PATTERNS) as Sign[];

/** What the text of MSBuild files shows at a glance. Evaluating a project takes far longer, and this spares most that. */
export class ProjectSigns {
  private readonly inFile: DerivedTable<readonly Sign[]>;
  private readonly inProject: DerivedTable<readonly Sign[]>;
  /** By folder, the nearest of each implicit import. */
  private readonly implicitImports: DerivedTable<readonly (string | undefined)[]>;
  private readonly inSharedFiles: DerivedValue<ReadonlyMap<Sign, readonly Sign[]>>;

  constructor(
    folders: Folders,
    derived: Derivations,
    textOf: (path: string) => string,
    allFiles: () => readonly string[],
  ) {
    this.inFile = derived.table('signs in files', path => {
      const text = textOf(path);
      return SIGNS.filter(sign => PATTERNS[sign].test(text));
    });
    this.implicitImports = derived.table('implicit imports', folder => {
      const above = folderOf(folder) === folder ? [] : this.implicitImports.get(folderOf(folder));
      return IMPLICIT_IMPORTS.map((name, index) => folders.find(folder, name) ?? above[index]);
    });
    this.inProject = derived.table('signs in projects', project =>
      [project, ...this.implicitImports.get(folderOf(project))].flatMap(path => (path ? this.inFile.get(path) : [])),
    );
    this.inSharedFiles = derived.value('signs in shared files', () => {
      const paths = allFiles().filter(path => /\.(props|targets|pubxml)$/i.test(path));
      return groupBy(
        paths.flatMap(path => this.inFile.get(path)),
        sign => sign,
      );
    });
  }

  /** In the project, or in a file that it imports without saying so. */
  shows(project: string, sign: Sign): boolean {
    return this.inProject.get(project).includes(sign);
  }

  /** How many of the files that any project could import show the sign. */
  sharedFilesWith(sign: Sign): number {
    return this.inSharedFiles.get().get(sign)?.length ?? 0;
  }
}
