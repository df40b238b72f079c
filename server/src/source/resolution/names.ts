import type { Expression, Path } from '../outline/facts';
import type { Lead } from '../search/leads';
import type { Piece } from './piece';
import type { Symbols } from './symbols';
import type { Viewpoint } from './visibility';

export interface Name {
  readonly pieces: readonly Piece[];
  /** That of the constant that holds the whole name. */
  readonly documentation: string | undefined;
}

/** Ends cycles of constants, and chains that double at every link. */
const MAX_LOOK_UPS = 64;
const OPEN_MODULE_MARKS = { csharp: [], 'visual-basic': ['Module'], fsharp: ['AutoOpen'] };

/** Works out string expressions, and notes which constants other files may have. */
export class NameEvaluator {
  readonly leads: Lead[] = [];
  private lookUpsLeft = 0;

  constructor(private readonly symbols: Symbols) {}

  evaluate(expression: Expression, from: Viewpoint): Name | undefined {
    this.lookUpsLeft = MAX_LOOK_UPS;
    return this.concatenate(expression, from);
  }

  private concatenate(expression: Expression, from: Viewpoint): Name | undefined {
    // Every part is tried, even after one has failed, so that all the missing constants are sought in one round.
    const names = expression.map((part): Name | undefined => {
      if (part.kind === 'reference') return this.follow(part.path, from);
      if (part.kind === 'parameter') return { pieces: [part], documentation: undefined };
      const literal = part.literal && { path: from.file.path, span: part.literal };
      return { pieces: part.text === '' ? [] : [{ kind: 'text', text: part.text, literal }], documentation: undefined };
    });
    if (!names.every(name => name !== undefined)) return undefined;
    return names.length === 1 ? names[0] : { pieces: names.flatMap(name => name.pieces), documentation: undefined };
  }

  private follow(path: Path, from: Viewpoint): Name | undefined {
    if (this.lookUpsLeft-- <= 0) return undefined;
    const fields = this.symbols.fieldsNamed(path, from);
    if (fields[0]?.file !== from.file) this.seek(path, from);

    const [first, ...rivals] = fields.map(({ declaration: { value, site, documentation }, file }) => {
      const name = value && this.concatenate(value, { file, site });
      return name && { pieces: name.pieces, documentation: documentation ?? name.documentation };
    });
    return first && rivals.every(rival => rival && spell(rival.pieces) === spell(first.pieces)) ? first : undefined;
  }

  private seek(written: Path, from: Viewpoint): void {
    const [word, qualifier] = this.symbols.withoutAlias(written, from.file).toReversed();
    const owners = qualifier === undefined ? this.implicitOwners(from) : [qualifier];
    if (word !== undefined && owners.length > 0) this.leads.push({ word, owners });
  }

  /** Words by which to know a file whose constants need no qualifier here. */
  private implicitOwners({ file, site }: Viewpoint): string[] {
    const imports = this.symbols.importsOf(file).filter(({ isStatic }) => isStatic !== false);
    const types = [site.type, site.base, ...imports.map(({ target }) => target)];
    return [...types.flatMap(type => type.slice(-1)), ...OPEN_MODULE_MARKS[file.language]];
  }
}

/** The text of a name, with a placeholder for each parameter. */
export const spell = (pieces: readonly Piece[]): string =>
  pieces.map(piece => (piece.kind === 'text' ? piece.text : `{${piece.index}}`)).join('');
