import { parseFrameworkVersion, parseTarget, type Target } from '../runtime/target';
import type { Evaluation } from './evaluation';
import { IDENTIFIERS } from './functions';
import { ifKnown } from './unknown';

/** A classic project says what it is for by the targets that it imports. */
const OTHER_PLATFORMS: readonly (readonly [RegExp, string])[] = [
  [/Xamarin\.Android|Novell/i, 'monoandroid'],
  [/Xamarin\.(iOS|MonoTouch)/i, 'xamarinios'],
  [/Xamarin\.Mac/i, 'xamarinmac'],
  [/Xamarin\.TVOS/i, 'xamarintvos'],
  [/Xamarin\.WatchOS/i, 'xamarinwatchos'],
  [/Microsoft\.Portable\./i, 'portable'],
  [/Microsoft\.Windows\.UI\.Xaml\./i, 'uap'],
];

function otherPlatformOf({ properties, toolImports }: Evaluation): string | undefined {
  const identifier = ifKnown(properties.get('TargetFrameworkIdentifier').trim());
  if (identifier && identifier !== IDENTIFIERS.framework) return identifier.replace(/^\./, '').toLowerCase();
  if (properties.get('TargetFrameworkProfile').startsWith('Profile')) return 'portable';
  return OTHER_PLATFORMS.find(([pattern]) => toolImports.some(written => pattern.test(written)))?.[1];
}

/** The target, if it is known and names a runtime that has switches. */
export function targetOf(evaluation: Evaluation): Target | undefined {
  const { properties, isClassic } = evaluation;
  if (!isClassic) return parseTarget(properties.get('TargetFramework'));
  return otherPlatformOf(evaluation) ? undefined : parseFrameworkVersion(properties.get('TargetFrameworkVersion'));
}

/** The name of any other target, such as netstandard2.0. */
export function otherMonikerOf(evaluation: Evaluation): string | undefined {
  const written = evaluation.properties.get('TargetFramework').trim();
  return (evaluation.isClassic ? otherPlatformOf(evaluation) : undefined) ?? (written ? ifKnown(written) : undefined);
}
