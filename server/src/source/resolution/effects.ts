import type { SwitchUse } from '../model';
import type { FileFacts, Routine } from '../outline/facts';
import type { Piece } from './piece';

/** What calling a routine does to a switch whose name depends on the arguments. */
export interface Effect extends Pick<SwitchUse, 'access' | 'type' | 'unconditional'> {
  readonly routine: Routine;
  readonly name: readonly Piece[];
  /** The position of the parameter that a write takes its value from. */
  readonly valueIndex: number | undefined;
  /** The routines that the name passes through, this one first. */
  readonly chain: readonly Routine[];
}

const APP_CONTEXT = ['System', 'AppContext'];
const CURRENT_DOMAIN = ['System', 'AppDomain', 'CurrentDomain'];
const CODE_ANALYSIS = ['System', 'Diagnostics', 'CodeAnalysis'];

function builtIn(
  container: string[],
  name: string,
  parameterNames: string[],
  access: Effect['access'],
  type: Effect['type'],
): Effect {
  const routine: Routine = {
    name,
    site: { container, type: container, base: [] },
    reach: container === CODE_ANALYSIS ? 'anywhere' : 'container',
    isConstructor: false,
    parameters: parameterNames.map(parameter => ({ name: parameter, type: [], isOptional: false })),
  };
  const valueIndex = access === 'write' ? 1 : undefined;
  const pieces: Piece[] = [{ kind: 'parameter', routine, index: 0 }];
  return { routine, access, type, name: pieces, valueIndex, unconditional: true, chain: [routine] };
}

/** .NET's own ways to reach a switch, in the same form as the wrappers that a workspace builds on them. */
export const BUILT_IN_EFFECTS: readonly Effect[] = [
  builtIn(APP_CONTEXT, 'TryGetSwitch', ['switchName', 'isEnabled'], 'read', 'boolean'),
  builtIn(APP_CONTEXT, 'SetSwitch', ['switchName', 'isEnabled'], 'write', 'boolean'),
  builtIn(APP_CONTEXT, 'GetData', ['name'], 'read', 'string'),
  builtIn(APP_CONTEXT, 'SetData', ['name', 'data'], 'write', 'string'),
  builtIn(CURRENT_DOMAIN, 'GetData', ['name'], 'read', 'string'),
  builtIn(CURRENT_DOMAIN, 'SetData', ['name', 'data'], 'write', 'string'),
  builtIn(CODE_ANALYSIS, 'FeatureSwitchDefinition', ['switchName'], 'read', 'boolean'),
  builtIn(CODE_ANALYSIS, 'FeatureSwitchDefinitionAttribute', ['switchName'], 'read', 'boolean'),
];

export const BUILT_IN_FILE: FileFacts = {
  path: '',
  language: 'csharp',
  imports: [],
  fields: [],
  routines: BUILT_IN_EFFECTS.map(({ routine }) => routine),
  calls: [],
};
