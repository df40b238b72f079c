import { fold } from '../languages';
import type { Declaration, FileFacts, Import, Path, Site } from '../outline/facts';

export interface Declared<T extends Declaration> {
  readonly declaration: T;
  readonly file: FileFacts;
}

/** The place from which a name is looked up. */
export interface Viewpoint {
  readonly file: FileFacts;
  readonly site: Site;
}

const HIDDEN = 0;
/** A project file can import namespaces too, so a type that fits by name is taken when nothing fits better. */
const PLAUSIBLE = 1;
const IMPORTED = 2;
const ENCLOSING = 3;

/** How well a declaration answers a dotted name. As in the compilers, inner scopes come first, then outer ones, then imports. */
export function visibility(
  { declaration, file }: Declared<Declaration>,
  path: Path,
  from: Viewpoint,
  imports: readonly Import[],
): number {
  const { language } = from.file;
  const same = (a = '', b = '') => fold(language, a) === fold(language, b);
  const startsWith = (whole: Path, part: Path) => part.every((name, index) => same(name, whole[index]));
  const endsWith = (whole: Path, part: Path) =>
    part.length <= whole.length && startsWith(whole.slice(whole.length - part.length), part);
  // A Visual Basic project puts a root namespace, which its files do not show, before every name.
  const hasRoot = (written: Path, declared: Path) =>
    file.language === 'visual-basic' && declared.length > 0 && endsWith(written, declared);

  if (declaration.reach === 'file' && file !== from.file) return HIDDEN;
  const { container } = declaration.site;
  const fullName = [...container, declaration.name];
  if (!endsWith(fullName, path)) return container.length > 0 && hasRoot(path, fullName) ? PLAUSIBLE : HIDDEN;

  const unwritten = fullName.slice(0, -path.length);
  const { site } = from;
  if (startsWith(site.container, unwritten)) return ENCLOSING + unwritten.length;
  if (site.base.length > 0 && endsWith(unwritten, site.base)) {
    // Inherited members rank between the type's own and the outer ones, by how well their type answers the base's name.
    const outside = { file: from.file, site: { ...site, base: [] } };
    const asBase = visibility({ declaration, file }, [...site.base, ...path], outside, imports);
    return ENCLOSING + site.type.length - 1 / (1 + asBase);
  }

  const opens = ({ target, alias }: Import) =>
    alias === undefined && target.length > 0 && (endsWith(unwritten, target) || hasRoot(target, unwritten));
  if (imports.some(opens)) return IMPORTED;
  return path.length > 1 || declaration.reach === 'anywhere' ? PLAUSIBLE : HIDDEN;
}

/** Projects may declare the same full name. Which one a file belongs to is not known here, so the nearest wins. */
export function nearness({ path }: FileFacts, { file }: Viewpoint): number {
  const [ours, theirs] = [file.path.split('/'), path.split('/')];
  const shared = ours.findIndex((segment, index) => segment !== theirs[index]);
  return 1 + (shared < 0 ? ours.length : shared);
}
