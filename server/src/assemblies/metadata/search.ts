import type { Members, TypeTable } from './members';
import type { Token } from './schema';

/** The methods of a type that an assembly refers to or defines. It decodes no names but those that nearly match. */
export function methodsOf(
  members: Members,
  fullName: string,
  tables: readonly ('TypeRef' | 'TypeDef')[] = ['TypeRef', 'TypeDef'],
): Token[] {
  const { metadata } = members;
  const { MemberRef } = metadata.tables;
  const name = fullName.slice(fullName.lastIndexOf('.') + 1);
  return tables.flatMap(tableName => {
    const table: TypeTable = metadata.tables[tableName];
    const types = table.where(
      type => metadata.stringIs(table.get(type, 'name'), name) && members.typeName(type) === fullName,
    );
    const [first] = types;
    if (first === undefined) return [];
    if (tableName === 'TypeDef') return [...members.listOf(first, 'methods')];
    // A merged assembly can refer to one type through several others.
    const parents = new Set(types);
    return MemberRef.where(member => parents.has(MemberRef.get(member, 'parent')));
  });
}
