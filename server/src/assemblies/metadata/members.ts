import { cached, lazy } from '../../collections/caching';
import { groupBy } from '../../collections/grouping';
import { ASSEMBLY_LIMITS } from '../limits';
import { Cursor, pastTheEnd } from './cursor';
import type { Metadata } from './metadata';
import { CODED_INDEXES, rowOf, tableOf, tokenDecoder, type Token } from './schema';
import type { Table } from './tables';

const CALLING = { generic: 0x10, hasThis: 0x20, explicitThis: 0x40 };
const ELEMENT = { void: 0x01, genericInstance: 0x15, requiredModifier: 0x1f, optionalModifier: 0x20 };
const METHOD = { access: 0x07, private: 0x01, family: 0x04, virtual: 0x40 };
const TYPE = { visibility: 0x07, public: 0x01, nestedPublic: 0x02 };

const decodeType = tokenDecoder(CODED_INDEXES.TypeDefOrRef);

export type TypeTable = Pick<Table<'name' | 'namespace'>, 'get' | 'where'>;

export interface Signature {
  /** The number of arguments, `this` included. */
  readonly arity: number;
  readonly hasResult: boolean;
}

/** The types, methods and fields that tokens stand for. */
export class Members {
  private readonly definitions = new Map<Token, Token>();
  private readonly typeNames = new Map<Token, string>();
  private readonly membersByName = new Map<Token, ReadonlyMap<string, readonly Token[]>>();
  private readonly signatures = new Map<Token, Signature>();
  private readonly interfaces = lazy(() => {
    const { InterfaceImpl } = this.metadata.tables;
    return groupBy(InterfaceImpl.tokens(), row => InterfaceImpl.get(row, 'type'));
  });

  constructor(readonly metadata: Metadata) {}

  /** One token for a member, however generic code refers to it: its definition, if that is in this assembly. */
  definitionOf(member: Token): Token {
    const table = tableOf(member);
    if (table === 'MethodSpec') return this.definitionOf(this.metadata.tables.MethodSpec.get(member, 'method'));
    return table === 'MemberRef' ? cached(this.definitions, member, () => this.resolve(member)) : member;
  }

  nameOf(member: Token): string {
    return this.metadata.string(this.columnOf(member, 'name'));
  }

  /** `Namespace.Type.Member`, as XML documentation writes it. */
  fullNameOf(member: Token): string {
    return `${this.typeName(this.ownerOf(member))}.${this.nameOf(member)}`;
  }

  ownerOf(member: Token): Token {
    const { TypeDef, MemberRef, PropertyMap } = this.metadata.tables;
    switch (tableOf(member)) {
      case 'MethodDef':
        return TypeDef.lastUpTo('methods', member) ?? 0;
      case 'Field':
        return TypeDef.lastUpTo('fields', member) ?? 0;
      case 'Property':
        return PropertyMap.get(PropertyMap.lastUpTo('properties', member) ?? 0, 'parent');
      default:
        return this.withoutTypeArguments(MemberRef.get(member, 'parent'));
    }
  }

  typeName(type: Token): string {
    return cached(this.typeNames, type, () => {
      const parts: string[] = [];
      for (let each = type; isNamedType(each); each = this.enclosingTypeOf(each)) {
        if (parts.length > ASSEMBLY_LIMITS.depth) throw pastTheEnd();
        const table = this.typeTableOf(each);
        parts.unshift(...(['namespace', 'name'] as const).map(name => this.metadata.string(table.get(each, name))));
      }
      return parts.filter(Boolean).join('.');
    });
  }

  /** 0 for a type at the top level. */
  enclosingTypeOf(type: Token): Token {
    const { TypeRef, NestedClass } = this.metadata.tables;
    if (tableOf(type) === 'TypeRef') {
      const scope = TypeRef.get(type, 'scope');
      return tableOf(scope) === 'TypeRef' ? scope : 0;
    }
    const row = NestedClass.lastUpTo('nested', type);
    return row && NestedClass.get(row, 'nested') === type ? NestedClass.get(row, 'enclosing') : 0;
  }

  /** The base type and the interfaces of a type, where this assembly defines them. */
  supertypesOf(type: Token): Token[] {
    const { TypeDef, InterfaceImpl } = this.metadata.tables;
    const interfaces = (this.interfaces().get(type) ?? []).map(row => InterfaceImpl.get(row, 'interface'));
    return [TypeDef.get(type, 'extends'), ...interfaces]
      .map(supertype => this.withoutTypeArguments(supertype))
      .filter(supertype => tableOf(supertype) === 'TypeDef' && rowOf(supertype) > 0);
  }

  /** The methods and fields of that name in a type that this assembly defines. */
  named(type: Token, name: string): readonly Token[] {
    const byName = cached(this.membersByName, type, () =>
      groupBy([...this.listOf(type, 'methods'), ...this.listOf(type, 'fields')], member => this.nameOf(member)),
    );
    return byName.get(name) ?? [];
  }

  /** A type's members run up to those of the next type. */
  *listOf(type: Token, column: 'methods' | 'fields'): Generator<Token> {
    const { TypeDef, MethodDef, Field } = this.metadata.tables;
    const table = column === 'methods' ? MethodDef : Field;
    const end = table.tokenAt(table.count + 1);
    const next = rowOf(type) < TypeDef.count ? Math.min(TypeDef.get(type + 1, column), end) : end;
    for (let member = TypeDef.get(type, column); member < next; member++) yield member;
  }

  signatureOf(method: Token): Signature {
    return cached(this.signatures, method, () => {
      const signature = new Cursor(this.metadata.blob(this.columnOf(method, 'signature')));
      const calling = signature.u8();
      if (calling & CALLING.generic) signature.compressed();
      const takesThis = (calling & (CALLING.hasThis | CALLING.explicitThis)) === CALLING.hasThis;
      const arity = signature.compressed() + Number(takesThis);
      let result = signature.u8();
      for (let left: number = ASSEMBLY_LIMITS.depth; left > 0 && isModifier(result); left--) {
        signature.compressed();
        result = signature.u8();
      }
      return { arity, hasResult: result !== ELEMENT.void };
    });
  }

  isVirtual(method: Token): boolean {
    return (this.metadata.tables.MethodDef.get(method, 'flags') & METHOD.virtual) !== 0;
  }

  /** A protected method counts as public, since another assembly can call it. */
  visibilityOf(method: Token): 'private' | 'internal' | 'public' {
    const { MethodDef, TypeDef } = this.metadata.tables;
    const access = MethodDef.get(method, 'flags') & METHOD.access;
    if (access <= METHOD.private) return 'private';
    const type = TypeDef.get(this.ownerOf(method), 'flags') & TYPE.visibility;
    return access >= METHOD.family && (type === TYPE.public || type === TYPE.nestedPublic) ? 'public' : 'internal';
  }

  typeTableOf(type: Token): TypeTable {
    return this.metadata.tables[tableOf(type) === 'TypeDef' ? 'TypeDef' : 'TypeRef'];
  }

  private resolve(reference: Token): Token {
    const owner = this.ownerOf(reference);
    if (tableOf(owner) !== 'TypeDef') return reference;
    const candidates = this.named(owner, this.nameOf(reference));
    // Compilers store equal signatures once.
    const signature = this.columnOf(reference, 'signature');
    const match = candidates
      .slice(0, ASSEMBLY_LIMITS.depth)
      .find(each => this.columnOf(each, 'signature') === signature);
    return match ?? reference;
  }

  private withoutTypeArguments(type: Token): Token {
    if (tableOf(type) !== 'TypeSpec') return type;
    const signature = new Cursor(this.metadata.blob(this.metadata.tables.TypeSpec.get(type, 'signature')));
    return signature.u8() === ELEMENT.genericInstance ? decodeType(signature.skip(1).compressed()) : type;
  }

  private columnOf(member: Token, column: 'name' | 'signature'): number {
    const table = tableOf(member);
    if (table === 'StandAloneSig') return this.metadata.tables[table].get(member, 'signature');
    if (table !== 'MethodDef' && table !== 'Field' && table !== 'MemberRef' && table !== 'Property') throw pastTheEnd();
    return this.metadata.tables[table].get(member, column);
  }
}

const isNamedType = (token: Token): boolean => tableOf(token) === 'TypeDef' || tableOf(token) === 'TypeRef';

const isModifier = (element: number): boolean =>
  element === ELEMENT.requiredModifier || element === ELEMENT.optionalModifier;
