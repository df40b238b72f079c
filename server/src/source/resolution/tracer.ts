import type { SwitchUse } from '../model';
import type { Argument, Call, FileFacts, Routine } from '../outline/facts';
import type { Lead } from '../search/leads';
import { BUILT_IN_EFFECTS, type Effect } from './effects';
import { addTo } from './groups';
import { NameEvaluator, spell, type Piece } from './names';
import { argumentFor } from './overloads';
import { Symbols } from './symbols';

/** A call that has an effect on a switch. */
export interface Hit {
  readonly effect: Effect;
  readonly call: Call;
  readonly file: FileFacts;
}

/** No real code comes near these; they bound the work on hostile text. */
const MAX_WRAPPER_DEPTH = 12;
const MAX_EFFECTS_PER_ROUTINE = 16;
const MAX_NAME_LENGTH = 1000;

/**
 * Follows names outwards from .NET's own methods. A call either completes a name, which is a use, or passes on a
 * parameter, which makes its caller a wrapper whose calls are followed in turn.
 */
export class Tracer {
  readonly symbols: Symbols;
  readonly hits: Hit[] = [];
  readonly uses: SwitchUse[] = [];
  private readonly effects: Effect[];
  private readonly effectKeys = new Map<Routine, string[]>();
  private readonly names: NameEvaluator;

  /** With `older`, the files are traced as changes to what that has found. */
  constructor(
    private readonly files: readonly FileFacts[],
    older?: Tracer,
  ) {
    this.symbols = new Symbols(older?.symbols);
    this.names = new NameEvaluator(this.symbols);
    this.effects = [...(older?.effects ?? BUILT_IN_EFFECTS)];
  }

  /** Does the work in small steps. */
  *run(): Generator<void> {
    const callsByName = new Map<string, Omit<Hit, 'effect'>[]>();
    for (const file of this.files) {
      this.symbols.add(file);
      for (const call of file.calls) addTo(callsByName, call.callee.at(-1)?.toLowerCase() ?? '', { call, file });
      yield;
    }

    const callees = new Map<Call, Routine[]>();
    // The list grows while it is walked.
    for (const effect of this.effects) {
      for (const { call, file } of callsByName.get(effect.routine.name.toLowerCase()) ?? []) {
        const routines = callees.get(call) ?? this.symbols.calleesOf(call, file);
        callees.set(call, routines);
        if (routines.includes(effect.routine)) this.follow({ effect, call, file });
        yield;
      }
    }
  }

  /** What to look for in the files that have not been parsed. */
  *leads(): Generator<Lead> {
    yield* this.names.leads;
    for (const { routine } of this.effects) {
      if (routine.reach === 'file') continue;
      const owners = routine.site.type.slice(-1);
      const needsOwner = routine.reach === 'container' && !owners.some(name => this.symbols.isImportedGlobally(name));
      yield { word: routine.name, owners: needsOwner ? owners : [] };
      if (routine.isConstructor) yield* ['new', 'base'].map(word => ({ word, owners }));
    }
  }

  private follow(hit: Hit): void {
    this.hits.push(hit);
    const { effect, call, file } = hit;
    const argumentAt = (index: number) => argumentFor(effect.routine, index, call, file.language);
    const pieces: Piece[] = [];
    let supplier: { argument: Argument; documentation: string | undefined } | undefined;
    for (const piece of effect.name) {
      if (piece.kind === 'text') {
        pieces.push(piece);
        continue;
      }
      const argument = argumentAt(piece.index);
      const name = argument?.expression && this.names.evaluate(argument.expression, { file, site: call.site });
      if (!name || pieces.length + name.pieces.length > MAX_NAME_LENGTH) return;
      pieces.push(...name.pieces);
      supplier = { argument, documentation: name.documentation };
    }

    const value = effect.valueIndex === undefined ? undefined : argumentAt(effect.valueIndex);
    if (pieces.some(piece => piece.kind === 'parameter')) this.addWrapper(hit, pieces, value);
    else if (supplier) this.addUse(hit, pieces, supplier, value);
  }

  private addWrapper({ effect, call }: Hit, name: readonly Piece[], value: Argument | undefined): void {
    const [routine, ...others] = new Set(name.flatMap(piece => (piece.kind === 'parameter' ? [piece.routine] : [])));
    if (!routine || others.length > 0) return;
    if (effect.chain.includes(routine) || effect.chain.length > MAX_WRAPPER_DEPTH) return;

    const passed = value?.expression?.length === 1 ? value.expression[0] : undefined;
    const wrapper: Effect = {
      ...effect,
      routine,
      name,
      valueIndex: passed?.kind === 'parameter' && passed.routine === routine ? passed.index : undefined,
      // A name that a constructor stores is used only if some other member is called.
      unconditional: effect.unconditional && call.unconditional && call.caller === routine,
      chain: [routine, ...effect.chain],
    };
    const key = [wrapper.access, wrapper.type, wrapper.valueIndex, wrapper.unconditional, spell(name)].join();
    const known = this.effectKeys.get(routine) ?? [];
    if (known.includes(key) || known.length >= MAX_EFFECTS_PER_ROUTINE) return;
    addTo(this.effectKeys, routine, key);
    this.effects.push(wrapper);
  }

  private addUse(
    { effect, call, file }: Hit,
    pieces: readonly Piece[],
    supplier: { argument: Argument; documentation: string | undefined },
    value: Argument | undefined,
  ): void {
    const name = spell(pieces);
    // A line break shows that a missing quote has swallowed the code behind it.
    if (name === '' || name.length > MAX_NAME_LENGTH || /[\r\n]/.test(name)) return;
    const { access, type } = effect;
    const literal = pieces.length === 1 && pieces[0]?.kind === 'text' ? pieces[0].literal : undefined;
    const documentation = supplier.documentation ?? (access === 'read' ? call.documentation : undefined);
    this.uses.push({
      access,
      name,
      type,
      path: file.path,
      span: supplier.argument.span,
      unconditional: access === 'write' && effect.unconditional && call.unconditional,
      ...(literal && { literal }),
      ...(value?.literal && { value: { text: value.literal.text, span: value.literal.span } }),
      ...(documentation !== undefined && { documentation }),
    });
  }
}
