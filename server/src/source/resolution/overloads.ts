import { fold, type Language } from '../languages';
import type { Argument, Call, Literal, Routine } from '../outline/facts';

const PRIMITIVES = new Map<string, Literal['type']>([
  ['string', 'string'],
  ['bool', 'boolean'],
  ['boolean', 'boolean'],
  ...['int', 'integer', 'int32', 'long', 'int64', 'short', 'double'].map(name => [name, 'number'] as const),
]);

/** The argument that a call gives for the parameter at a position. */
export function argumentFor(routine: Routine, index: number, call: Call, language: Language): Argument | undefined {
  const positional = call.arguments[index];
  if (positional && positional.label === undefined) return positional;
  const name = fold(language, routine.parameters[index]?.name ?? '');
  return call.arguments.find(({ label }) => label !== undefined && fold(language, label) === name);
}

/** Whether the number of a call's arguments, and the types of the literals among them, suit a routine. */
export function accepts(routine: Routine, call: Call, language: Language): boolean {
  if (call.arguments.length > routine.parameters.length) return false;
  return routine.parameters.every(({ type, isOptional }, index) => {
    const argument = argumentFor(routine, index, call, language);
    if (!argument) return isOptional;
    const expected = PRIMITIVES.get(type.at(-1)?.toLowerCase() ?? '');
    return !expected || !argument.literal || argument.literal.type === expected;
  });
}
