import type { SwitchUse } from '../model';
import type { FileFacts, Routine } from '../outline/facts';
import type { Lead } from '../search/leads';
import { BUILT_IN_EFFECTS, type Effect } from './effects';
import { addTo } from './groups';
import { NameEvaluator, spell } from './names';
import { argumentFor } from './overloads';
import type { Piece } from './piece';
import { Symbols } from './symbols';
import { usesOf, type Hit, type NamedHit } from './uses';

type CallInFile = Omit<Hit, 'effect'>;

/** No real code comes near these; they bound the work on hostile text. */
const MAX_WRAPPER_DEPTH = 12;
const MAX_EFFECTS_PER_ROUTINE = 16;
const MAX_PIECES = 64;

/**
 * Follows names outwards from .NET's own methods. A call either completes a name, which is a use, or passes on a
 * parameter, which makes its caller a wrapper whose calls are followed in turn.
 */
export class Tracer {
  readonly hits: Hit[] = [];
  private readonly completed: NamedHit[] = [];
  private readonly symbols: Symbols;
  private readonly names: NameEvaluator;
  private readonly effects: Effect[];
  private readonly effectKeys = new Map<Routine, string[]>();
  /** Calls by the lower-case name of the callee. They are resolved only once a routine of that name has an effect. */
  private readonly unresolved = new Map<string, CallInFile[]>();
  private readonly resolved = new Map<Routine, CallInFile[]>();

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
    for (const file of this.files) {
      this.symbols.add(file);
      for (const call of file.calls) addTo(this.unresolved, call.callee.at(-1)?.toLowerCase() ?? '', { call, file });
      yield;
    }
    // The list grows while it is walked.
    for (const effect of this.effects) {
      yield* this.resolveCalls(effect.routine.name.toLowerCase());
      for (const caller of this.resolved.get(effect.routine) ?? []) {
        this.follow({ ...caller, effect });
        yield;
      }
    }
  }

  uses(): SwitchUse[] {
    return usesOf(this.completed);
  }

  /** What to look for in the files that have not been parsed. */
  *leads(): Generator<Lead> {
    yield* this.names.leads;
    for (const { routine } of this.effects) {
      if (routine.reach === 'file') continue;
      const owners = routine.site.type.slice(-1);
      const needsOwner = routine.reach === 'container' && !owners.some(name => this.symbols.isImportedGlobally(name));
      yield { word: routine.name, owners: needsOwner ? owners : [], isCallee: true };
      if (routine.isConstructor) yield* ['new', 'base'].map(word => ({ word, owners }));
    }
  }

  private *resolveCalls(name: string): Generator<void> {
    for (const caller of this.unresolved.get(name) ?? []) {
      for (const routine of this.symbols.calleesOf(caller.call, caller.file)) addTo(this.resolved, routine, caller);
      yield;
    }
    this.unresolved.delete(name);
  }

  private follow(hit: Hit): void {
    this.hits.push(hit);
    const named = this.fillIn(hit);
    if (named?.name.pieces.some(piece => piece.kind === 'parameter')) this.addWrapper(named);
    else if (named) this.completed.push(named);
  }

  private fillIn(hit: Hit): NamedHit | undefined {
    const { effect, call, file } = hit;
    const argumentAt = (index: number) => argumentFor(effect.routine, index, call, file.language);
    const valueArgument = effect.valueIndex === undefined ? undefined : argumentAt(effect.valueIndex);
    const pieces: Piece[] = [];
    let named: NamedHit | undefined;
    for (const piece of effect.name) {
      if (piece.kind === 'text') {
        pieces.push(piece);
        continue;
      }
      const nameArgument = argumentAt(piece.index);
      const given = nameArgument?.expression && this.names.evaluate(nameArgument.expression, { file, site: call.site });
      if (!given || pieces.push(...given.pieces) > MAX_PIECES) return undefined;
      // Where several arguments make up the name, the last tends to be the one that tells switches apart.
      named = { ...hit, name: { pieces, documentation: given.documentation }, nameArgument, valueArgument };
    }
    return named;
  }

  private addWrapper({ effect, call, name: { pieces }, valueArgument }: NamedHit): void {
    const [routine, ...others] = new Set(pieces.flatMap(piece => (piece.kind === 'parameter' ? [piece.routine] : [])));
    if (!routine || others.length > 0) return;
    if (effect.chain.includes(routine) || effect.chain.length > MAX_WRAPPER_DEPTH) return;

    const passed = valueArgument?.expression?.length === 1 ? valueArgument.expression[0] : undefined;
    const wrapper: Effect = {
      ...effect,
      routine,
      name: pieces,
      valueIndex: passed?.kind === 'parameter' && passed.routine === routine ? passed.index : undefined,
      // A name that a constructor stores is used only if some other member is called.
      unconditional: effect.unconditional && call.unconditional && call.caller === routine,
      chain: [routine, ...effect.chain],
    };
    const key = [wrapper.access, wrapper.type, wrapper.valueIndex, wrapper.unconditional, spell(pieces)].join();
    const known = this.effectKeys.get(routine) ?? [];
    if (known.includes(key) || known.length >= MAX_EFFECTS_PER_ROUTINE) return;
    addTo(this.effectKeys, routine, key);
    this.effects.push(wrapper);
  }
}
