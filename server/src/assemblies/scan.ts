import type { Binary } from '../files/binary';
import { APP_CONTEXT, findAccessors, type Access, type Accessor } from './accessors';
import { constantsHolding, featureSwitchesOf } from './declarations';
import { Program } from './flow/program';
import { findUsers } from './flow/users';
import { ASSEMBLY_LIMITS, Budget } from './limits';
import { Image } from './metadata/image';
import { Members } from './metadata/members';
import { Metadata } from './metadata/metadata';
import { documentationIdOf, sourceNameOf } from './naming';
import { UseFinder, type Use } from './uses';

export interface CompiledUse {
  /** A `*` stands for a part that is computed at run time. */
  readonly name: string;
  readonly access: Access;
  /** The method, property or field, with its type. Undefined for a name that is only declared to the trimmer. */
  readonly member?: string | undefined;
  /** The ids under which XML documentation may describe the switch, best first. */
  readonly documentedAs: readonly string[];
}

export interface AssemblyScan {
  readonly name: string;
  /** The names of the assemblies that it refers to. */
  readonly references: readonly string[];
  readonly uses: readonly CompiledUse[];
  /** Its methods that pass a name from another assembly on to an accessor. */
  readonly wrappers: readonly Accessor[];
  /** Why it may use more switches than those found. */
  readonly incomplete?: string | undefined;
}

const NOTHING: AssemblyScan = { name: '', references: [], uses: [], wrappers: [] };

/**
 * Finds the names that an assembly passes to the accessors, in small steps. It runs nothing and never throws.
 * A file that holds no managed code has no names.
 */
export function* scanAssembly(binary: Binary, accessors = APP_CONTEXT): Generator<void, AssemblyScan> {
  let found = NOTHING;
  try {
    const members = openAssembly(binary);
    if (!members) return NOTHING;
    found = { ...NOTHING, ...identityOf(members.metadata), uses: accessors === APP_CONTEXT ? declaredIn(members) : [] };
    const called = findAccessors(members, accessors);
    if (called.length === 0) return found;

    const program = new Program(members, yield* findUsers(members), new Budget());
    const finder = new UseFinder(program);
    for (const { token, accessor } of called) {
      yield;
      finder.follow(token, accessor);
    }
    return {
      ...found,
      uses: [...described(members, finder.uses), ...found.uses],
      wrappers: finder.wrappers.map(wrapper => ({ ...wrapper, assembly: found.name })),
      incomplete: program.hasGaps ? 'some of its code is damaged or obfuscated' : undefined,
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { ...found, incomplete: error.message };
  }
}

/** Every string in an assembly's code that is short enough to be a name. Undefined for native or damaged files. */
export function literalsOf(binary: Binary): Set<string> | undefined {
  try {
    const members = openAssembly(binary);
    return members && new Set(members.metadata.literals());
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return undefined;
  }
}

function openAssembly(binary: Binary): Members | undefined {
  const image = Image.open(binary);
  if (image && binary.size > ASSEMBLY_LIMITS.fileBytes) throw new RangeError('it is too large');
  return image && new Members(new Metadata(image));
}

function identityOf(metadata: Metadata): Pick<AssemblyScan, 'name' | 'references'> {
  const { Assembly, AssemblyRef } = metadata.tables;
  return {
    name: Assembly.count > 0 ? metadata.string(Assembly.get(1, 'name')) : '',
    references: [...new Set([...AssemblyRef.tokens()].map(row => metadata.string(AssemblyRef.get(row, 'name'))))],
  };
}

function declaredIn(members: Members): CompiledUse[] {
  return featureSwitchesOf(members).map(({ name, property }) => ({
    name,
    access: 'TryGetSwitch',
    member: property === undefined ? undefined : members.fullNameOf(property),
    documentedAs: property === undefined ? [] : [`P:${members.fullNameOf(property)}`],
  }));
}

function described(members: Members, uses: readonly Use[]): CompiledUse[] {
  const constants = constantsHolding(members.metadata, new Set(uses.map(use => use.name)));
  return uses.map(({ name, access, method, field }) => ({
    name,
    access,
    member: sourceNameOf(members, field && members.nameOf(method) === '.cctor' ? field : method),
    documentedAs: [constants.get(name), field, method]
      .filter(each => each !== undefined)
      .flatMap(each => documentationIdOf(members, each) ?? []),
  }));
}
