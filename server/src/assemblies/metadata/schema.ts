/** The metadata tables (II.22) in the order of their numbers. A column is a number, a heap's index or a row's. */
export const SCHEMA = {
  Module: { generation: 'u16', name: 'string', mvid: 'guid', encId: 'guid', encBaseId: 'guid' },
  TypeRef: { scope: 'ResolutionScope', name: 'string', namespace: 'string' },
  TypeDef: {
    flags: 'u32',
    name: 'string',
    namespace: 'string',
    extends: 'TypeDefOrRef',
    fields: 'Field',
    methods: 'MethodDef',
  },
  FieldPtr: { field: 'Field' },
  Field: { flags: 'u16', name: 'string', signature: 'blob' },
  MethodPtr: { method: 'MethodDef' },
  MethodDef: { address: 'u32', implFlags: 'u16', flags: 'u16', name: 'string', signature: 'blob', params: 'Param' },
  ParamPtr: { param: 'Param' },
  Param: { flags: 'u16', sequence: 'u16', name: 'string' },
  InterfaceImpl: { type: 'TypeDef', interface: 'TypeDefOrRef' },
  MemberRef: { parent: 'MemberRefParent', name: 'string', signature: 'blob' },
  Constant: { type: 'u16', parent: 'HasConstant', value: 'blob' },
  CustomAttribute: { parent: 'HasCustomAttribute', type: 'CustomAttributeType', value: 'blob' },
  FieldMarshal: { parent: 'HasFieldMarshal', nativeType: 'blob' },
  DeclSecurity: { action: 'u16', parent: 'HasDeclSecurity', permissions: 'blob' },
  ClassLayout: { packing: 'u16', size: 'u32', parent: 'TypeDef' },
  FieldLayout: { offset: 'u32', field: 'Field' },
  StandAloneSig: { signature: 'blob' },
  EventMap: { parent: 'TypeDef', events: 'Event' },
  EventPtr: { event: 'Event' },
  Event: { flags: 'u16', name: 'string', type: 'TypeDefOrRef' },
  PropertyMap: { parent: 'TypeDef', properties: 'Property' },
  PropertyPtr: { property: 'Property' },
  Property: { flags: 'u16', name: 'string', signature: 'blob' },
  MethodSemantics: { semantics: 'u16', method: 'MethodDef', association: 'HasSemantics' },
  MethodImpl: { type: 'TypeDef', body: 'MethodDefOrRef', declaration: 'MethodDefOrRef' },
  ModuleRef: { name: 'string' },
  TypeSpec: { signature: 'blob' },
  ImplMap: { flags: 'u16', member: 'MemberForwarded', name: 'string', scope: 'ModuleRef' },
  FieldRva: { address: 'u32', field: 'Field' },
  EncLog: { token: 'u32', code: 'u32' },
  EncMap: { token: 'u32' },
  Assembly: {
    hashAlgorithm: 'u32',
    majorMinor: 'u32',
    buildRevision: 'u32',
    flags: 'u32',
    publicKey: 'blob',
    name: 'string',
    culture: 'string',
  },
  AssemblyProcessor: { processor: 'u32' },
  AssemblyOs: { platform: 'u32', major: 'u32', minor: 'u32' },
  AssemblyRef: {
    majorMinor: 'u32',
    buildRevision: 'u32',
    flags: 'u32',
    publicKey: 'blob',
    name: 'string',
    culture: 'string',
    hash: 'blob',
  },
  AssemblyRefProcessor: { processor: 'u32', assembly: 'AssemblyRef' },
  AssemblyRefOs: { platform: 'u32', major: 'u32', minor: 'u32', assembly: 'AssemblyRef' },
  File: { flags: 'u32', name: 'string', hash: 'blob' },
  ExportedType: { flags: 'u32', id: 'u32', name: 'string', namespace: 'string', implementation: 'Implementation' },
  ManifestResource: { offset: 'u32', flags: 'u32', name: 'string', implementation: 'Implementation' },
  NestedClass: { nested: 'TypeDef', enclosing: 'TypeDef' },
  GenericParam: { number: 'u16', flags: 'u16', owner: 'TypeOrMethodDef', name: 'string' },
  MethodSpec: { method: 'MethodDefOrRef', instantiation: 'blob' },
  GenericParamConstraint: { owner: 'GenericParam', constraint: 'TypeDefOrRef' },
} as const;

export type TableName = keyof typeof SCHEMA;

/** The tables that a coded index can point into, in the order of their tags (II.24.2.6). */
export const CODED_INDEXES = {
  TypeDefOrRef: ['TypeDef', 'TypeRef', 'TypeSpec'],
  HasConstant: ['Field', 'Param', 'Property'],
  // prettier-ignore
  HasCustomAttribute: [
    'MethodDef', 'Field', 'TypeRef', 'TypeDef', 'Param', 'InterfaceImpl', 'MemberRef', 'Module', 'DeclSecurity',
    'Property', 'Event', 'StandAloneSig', 'ModuleRef', 'TypeSpec', 'Assembly', 'AssemblyRef', 'File', 'ExportedType',
    'ManifestResource', 'GenericParam', 'GenericParamConstraint', 'MethodSpec',
  ],
  HasFieldMarshal: ['Field', 'Param'],
  HasDeclSecurity: ['TypeDef', 'MethodDef', 'Assembly'],
  MemberRefParent: ['TypeDef', 'TypeRef', 'ModuleRef', 'MethodDef', 'TypeSpec'],
  HasSemantics: ['Event', 'Property'],
  MethodDefOrRef: ['MethodDef', 'MemberRef'],
  MemberForwarded: ['Field', 'MethodDef'],
  Implementation: ['File', 'AssemblyRef', 'ExportedType'],
  CustomAttributeType: [undefined, undefined, 'MethodDef', 'MemberRef', undefined],
  ResolutionScope: ['Module', 'ModuleRef', 'AssemblyRef', 'TypeRef'],
  TypeOrMethodDef: ['TypeDef', 'MethodDef'],
} as const satisfies Record<string, readonly (TableName | undefined)[]>;

export type ColumnType = 'u16' | 'u32' | 'string' | 'guid' | 'blob' | TableName | keyof typeof CODED_INDEXES;

export const TABLE_NAMES = Object.keys(SCHEMA) as TableName[];

/** A table's number in the top byte, and below it a row, counted from 1. Row 0 is none. */
export type Token = number;

export const rowOf = (token: Token): number => token & 0xffffff;
export const tableOf = (token: Token): TableName | undefined => TABLE_NAMES[token >>> 24];

/** Turns an index into one of these tables into a token. */
export function tokenDecoder(tables: readonly (TableName | undefined)[]): (index: number) => Token {
  const bits = tagBits(tables);
  const bases = tables.map(table => table && TABLE_NAMES.indexOf(table) << 24);
  return index => {
    const base = bases[index & ((1 << bits) - 1)];
    return base === undefined ? 0 : base | rowOf(index >>> bits);
  };
}

export const tagBits = (tables: readonly unknown[]): number => Math.ceil(Math.log2(tables.length));
