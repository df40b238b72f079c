import { groupBy } from '../collections/grouping';
import type { Members } from './metadata/members';
import type { Token } from './metadata/schema';
import { methodsOf } from './metadata/search';

/** `SetSwitch` is only that to `true`: libraries also reset their switches, and write back their defaults. */
export type Access = 'TryGetSwitch' | 'GetData' | 'SetSwitch' | 'SetData';

export const isRead = (access: Access): boolean => access === 'TryGetSwitch' || access === 'GetData';

/** A method that takes a switch's name: AppContext's own, or a wrapper that another assembly offers. */
export interface Accessor {
  /** The assembly that defines a wrapper. */
  readonly assembly?: string;
  readonly type: string;
  readonly method: string;
  /** `this` counts, in both. */
  readonly arity: number;
  readonly argument: number;
  readonly access: Access;
  /** What a wrapper puts around its argument. */
  readonly prefix?: string;
  readonly suffix?: string;
}

export const APP_CONTEXT: readonly Accessor[] = [
  { type: 'System.AppContext', method: 'TryGetSwitch', arity: 2, argument: 0, access: 'TryGetSwitch' },
  { type: 'System.AppContext', method: 'GetData', arity: 1, argument: 0, access: 'GetData' },
  { type: 'System.AppContext', method: 'SetSwitch', arity: 2, argument: 0, access: 'SetSwitch' },
  { type: 'System.AppContext', method: 'SetData', arity: 2, argument: 0, access: 'SetData' },
  { type: 'System.AppDomain', method: 'GetData', arity: 2, argument: 1, access: 'GetData' },
  { type: 'System.AppDomain', method: 'SetData', arity: 3, argument: 1, access: 'SetData' },
  // Microsoft's libraries for .NET Framework, and WPF before .NET 7, reach AppContext from this one by reflection.
  { type: 'System.LocalAppContext', method: 'GetCachedSwitchValue', arity: 2, argument: 0, access: 'TryGetSwitch' },
];

/** The tokens by which an assembly calls the accessors. Finding that there are none reads no code. */
export function findAccessors(
  members: Members,
  accessors: readonly Accessor[],
): { token: Token; accessor: Accessor }[] {
  return [...groupBy(accessors, accessor => accessor.type)].flatMap(([type, ofType]) =>
    // An assembly's own type of a wrapper's name is a copy, whose calls are followed like any others.
    methodsOf(members, type, ofType[0].assembly ? ['TypeRef'] : ['TypeRef', 'TypeDef']).flatMap(token =>
      ofType
        .filter(({ method, arity }) => members.nameOf(token) === method && members.signatureOf(token).arity === arity)
        .map(accessor => ({ token, accessor })),
    ),
  );
}
