import { appendMembers, objectLines, type MemberLines } from '../../syntax/json/editing';
import { asObject, membersNamed, type JsonContainer, type JsonMember, type JsonTree } from '../../syntax/json/tree';
import { insert, type Edit } from '../../text/edit';

export const OPTIONS = 'runtimeOptions';
export const PROPERTIES = 'configProperties';

/** A parsed file, and the way from its root to the switches. */
export interface RuntimeconfigFile extends JsonTree {
  readonly isTemplate: boolean;
  /** The keys that lead to the switches. */
  readonly route: readonly string[];
  /** The objects along the route, from the root, as far as they exist. */
  readonly objects: readonly JsonContainer[];
  /** The member that holds the switches that are read. */
  readonly properties: JsonMember | undefined;
}

export function shapeOf(tree: JsonTree, isTemplate: boolean): RuntimeconfigFile {
  const route = isTemplate ? [PROPERTIES] : [OPTIONS, PROPERTIES];
  const objects = [asObject(tree.root)];
  let member: JsonMember | undefined;
  for (const key of route) {
    // Of two members with one name the host takes the first, and the SDK the last.
    member = membersNamed(objects.at(-1), key).at(isTemplate ? -1 : 0);
    objects.push(asObject(member?.value));
  }
  return { ...tree, isTemplate, route, objects: objects.filter(object => object !== undefined), properties: member };
}

/** Adds members to `configProperties`, and creates what is missing of the route. */
export function addProperties(file: RuntimeconfigFile, members: readonly MemberLines[]): Edit[] {
  const missing = file.route.slice(Math.max(file.objects.length - 1, 0));
  const wrapped = missing.reduceRight((inner, key) => [objectLines(key, inner)], members);
  const deepest = file.objects.at(-1);
  if (deepest) return appendMembers(file.text, deepest, wrapped);
  const text = objectLines(undefined, wrapped).join('\n').replaceAll('\t', '  ');
  return [insert(file.text.length, `${text}\n`)];
}
