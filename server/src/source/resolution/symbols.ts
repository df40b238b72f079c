import { fold } from '../languages';
import type { Call, Declaration, Field, FileFacts, Import, Path, Routine } from '../outline/facts';
import { Declarations } from './declarations';
import { BUILT_IN_FILE } from './effects';
import { best } from './groups';
import { accepts } from './overloads';
import { nearness, visibility, type Declared, type Viewpoint } from './visibility';

/** Every look-up goes through the imports, so hostile text must not have any number of them. */
const MAX_IMPORTS = 200;

/** The declarations of a set of files, by name. */
export class Symbols {
  private readonly fields = new Declarations<Field>();
  private readonly routines = new Declarations<Routine>();
  private readonly globalImports: (Import & { readonly folder: string })[] = [];
  private readonly paths = new Set<string>();
  private readonly importsByFile = new WeakMap<FileFacts, readonly Import[]>();

  /** A file added here hides the version that `older` has of it. */
  constructor(private readonly older?: Symbols) {
    if (!older) this.add(BUILT_IN_FILE);
  }

  add(file: FileFacts): void {
    this.paths.add(file.path);
    this.fields.add(file, file.fields);
    this.routines.add(file, file.routines);
    // Global imports hold for a project, and are by custom kept in its top folder or in `Properties`.
    const folder = file.path.replace(/(?:Properties\/)?[^/]*$/, '');
    for (const entry of file.imports) if (entry.isGlobal) this.globalImports.push({ ...entry, folder });
  }

  /** The fields that a name may mean. More than one is left where `#if` or a twin project declares it again. */
  fieldsNamed(path: Path, from: Viewpoint): Declared<Field>[] {
    const visible = this.lookUp(symbols => symbols.fields, path, from);
    return best(visible, ({ file }) => nearness(file, from));
  }

  /** The overloads that a call may reach. */
  calleesOf(call: Call, file: FileFacts): Routine[] {
    const from = { file, site: call.site };
    const receiverType = this.fieldsNamed(call.callee.slice(0, -1), from)[0]?.declaration.type;
    if (receiverType?.length === 0) return [];
    const path = receiverType ? [...receiverType, ...call.callee.slice(-1)] : call.callee;

    const visible = this.lookUp(symbols => symbols.routines, path, from);
    // A library may carry its own copy of a built-in for older targets.
    const builtIn = visible.filter(candidate => candidate.file === BUILT_IN_FILE);
    const fitting = best(visible, ({ declaration }) => (accepts(declaration, call, file.language) ? 2 : 1));
    const chosen = builtIn.length > 0 ? builtIn : best(fitting, candidate => nearness(candidate.file, from));
    return chosen.map(({ declaration }) => declaration);
  }

  importsOf(file: FileFacts): readonly Import[] {
    let imports = this.importsByFile.get(file);
    if (!imports) {
      const globals = [...this.globalImports, ...(this.older?.globalImports ?? [])];
      imports = [...file.imports, ...globals.filter(({ folder }) => file.path.startsWith(folder))].slice(
        0,
        MAX_IMPORTS,
      );
      this.importsByFile.set(file, imports);
    }
    return imports;
  }

  /** Whether files can reach a type's members without mentioning it. */
  isImportedGlobally(typeName: string): boolean {
    return this.globalImports.some(({ target }) => target.includes(typeName));
  }

  withoutAlias(path: Path, file: FileFacts): Path {
    const first = fold(file.language, path[0] ?? '');
    const entry = this.importsOf(file).find(({ alias }) => alias !== undefined && fold(file.language, alias) === first);
    return entry ? [...entry.target, ...path.slice(1)] : path;
  }

  private lookUp<T extends Declaration>(
    table: (symbols: Symbols) => Declarations<T>,
    written: Path,
    from: Viewpoint,
  ): Declared<T>[] {
    const path = this.withoutAlias(written, from.file);
    const imports = this.importsOf(from.file);
    const candidatesIn = (symbols?: Symbols) => (symbols ? table(symbols).candidates(path, from.site, imports) : []);
    const older = candidatesIn(this.older).filter(({ file }) => !this.paths.has(file.path));
    return best([...candidatesIn(this), ...older], candidate => visibility(candidate, path, from, imports));
  }
}
