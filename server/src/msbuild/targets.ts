import { fileNameOf, folderOf, foldersUpFrom } from '../files/paths';
import { splitList, unescapeMsbuild } from '../formats/msbuild/syntax';
import { quote } from '../wording/phrases';
import { Evaluation, type Environment, type EvaluationOptions, type MsbuildFile } from './evaluation';
import { escaped } from './expressions';
import { globalsFrom } from './globals';
import { OPERATING_SYSTEM } from './scope';
import { isKnown, UNKNOWN } from './unknown';

/** How to evaluate a project for one of its targets. */
export interface TargetChoice {
  /** Absent if the evaluation at hand will do. */
  readonly options?: EvaluationOptions;
  /** Why the target is not known, and how to supply it. */
  readonly whyUnknown?: string | undefined;
}

const MACHINES = [
  { [OPERATING_SYSTEM]: 'Windows', OS: 'Windows_NT', MSBuildRuntimeType: 'Core' },
  { [OPERATING_SYSTEM]: 'Linux', OS: 'Unix', MSBuildRuntimeType: 'Core' },
  { [OPERATING_SYSTEM]: 'OSX', OS: 'Unix', MSBuildRuntimeType: 'Core' },
  // Visual Studio.
  { [OPERATING_SYSTEM]: 'Windows', OS: 'Windows_NT', MSBuildRuntimeType: 'Full' },
];

const TARGET_PROPERTY = /^TargetFramework(s|Version)?$/i;
const MOST_CONFIGURATIONS = 16;
const HOW_TO_SUPPLY = 'a value under "properties" in .appcontext-switches.json.';

/** The property that names a project's targets, and the targets. */
function targetsIn({ properties, isClassic }: Evaluation): { name: string; values: string[] } {
  const single = isClassic ? 'TargetFrameworkVersion' : 'TargetFramework';
  const name = isClassic || properties.get(single).trim() !== '' ? single : 'TargetFrameworks';
  return { name, values: splitList(unescapeMsbuild(properties.get(name))).map(([value]) => value) };
}

const choiceOf = (name: string, value: string): TargetChoice => ({
  options: name === 'TargetFrameworks' ? { target: value } : { fallback: { name, value } },
});

/** Every target that a plain `dotnet build` gives the project, on some system and in some configuration. */
export function targetChoicesOf(outer: Evaluation): TargetChoice[] {
  const own = targetsIn(outer);
  const isSettled =
    own.values.length > 0 && own.values.every(isKnown) && !outer.assumptions.importBetween(-1, Infinity);
  if (isSettled)
    return own.name === 'TargetFrameworks' ? [...new Set(own.values)].map(target => ({ options: { target } })) : [{}];

  const choices = new Map<string, TargetChoice>();
  let whyNone: string | undefined;
  for (const plain of plainBuilds(outer.project, outer.environment)) {
    // An import may already have asked for the target.
    plain.properties.forgetValues();
    plain.missing.length = 0;
    const { name, values } = targetsIn(plain);
    const missing = plain.missing.find(property => !TARGET_PROPERTY.test(property));
    for (const value of values) {
      // What is left of '$(Unset)-windows' names nothing.
      const isName = isKnown(value) && (missing === undefined || /^[a-z]+\d/i.test(value));
      const target = isName ? value : UNKNOWN;
      if (choices.has(target)) continue;
      const choice = choiceOf(name, target);
      choices.set(target, isName ? choice : { ...choice, whyUnknown: whyUnknown(plain, missing, value) });
    }
    if (values.length === 0) whyNone ??= whyUnknown(plain, missing, '');
  }
  return choices.size > 0 ? [...choices.values()] : [{ ...choiceOf(own.name, UNKNOWN), whyUnknown: whyNone }];
}

function whyUnknown(plain: Evaluation, missing: string | undefined, value: string): string {
  const { name } = targetsIn(plain);
  const subject = plain.isClassic ? name : 'TargetFramework';
  const gap = plain.assumptions.importBetween(-1, Infinity);
  const unknown = missing ?? unknownPartOf(plain, name);
  if (unknown) return `The target depends on $(${unknown}), which is not set here. Give it ${HOW_TO_SUPPLY}`;
  if (value !== '') return `Only MSBuild can evaluate this target. Give ${subject} ${HOW_TO_SUPPLY}`;
  if (!gap) return `The project sets no ${subject}. Set it there, or give it ${HOW_TO_SUPPLY}`;
  const place = `${quote(gap.written)}, which ${fileNameOf(gap.location.path)} imports`;
  return `The target may be set in ${place}, but that file was not found. Give ${subject} ${HOW_TO_SUPPLY}`;
}

/** The first property that the target's own text names and whose value is not known. */
function unknownPartOf({ properties, environment }: Evaluation, name: string): string | undefined {
  const location = properties.historyOf(name).at(-1)?.location;
  const text = location && environment.load(location.path)?.tree.text.slice(location.span.end);
  const parts = text?.slice(0, text.indexOf('</')).match(/(?<=\$\()[\w-]+/g) ?? [];
  return parts.find(part => !TARGET_PROPERTY.test(part) && !isKnown(properties.get(part)));
}

interface Selection {
  readonly Configuration?: string | undefined;
  readonly Platform?: string | undefined;
}

/** It tries other machines, and other configurations, only if the first was asked about. */
function* plainBuilds(project: MsbuildFile, environment: Environment): Generator<Evaluation> {
  const SolutionDir = solutionFolderOf(project.path, environment);
  const selections: Selection[] = [{}];
  for (const selection of selections) {
    for (const machine of MACHINES) {
      const plainBuild = globalsFrom({ ...machine, ...selection, SolutionDir });
      const plain = new Evaluation(project, environment, { plainBuild });
      yield plain;
      const wasAskedFor = (name: string) => plain.properties.wasAskedFor(name);
      const dependsOnMachine = Object.keys(machine).some(wasAskedFor);
      if (selections.length === 1 && wasAskedFor('Configuration')) selections.push(...selectionsOf(plain));
      if (!dependsOnMachine) break;
    }
  }
}

const TESTED_SELECTION = /'\$\(Configuration\)(?:\|\$\(Platform\))?'\s*==\s*'([^'$]+)'/gi;

/** The usual two configurations, those that the project declares, and those that it tests for. */
function selectionsOf({ properties, project }: Evaluation): Selection[] {
  const declared = splitList(properties.get('Configurations')).map(([name]) => name);
  const tested = [...project.tree.text.matchAll(TESTED_SELECTION)].map(([, selection = '']) => selection);
  const distinct = [...new Set(['Debug', 'Release', ...declared.filter(isKnown), ...tested])];
  return distinct.slice(0, MOST_CONFIGURATIONS).map(selection => {
    const [Configuration, Platform] = selection.split('|');
    return { Configuration, Platform };
  });
}

function solutionFolderOf(project: string, { folders }: Environment): string | undefined {
  const hasSolution = (folder: string) => folders.filesIn(folder, name => /\.slnx?$/i.test(name)).length > 0;
  const folder = foldersUpFrom(folderOf(project)).find(hasSolution);
  return folder && escaped(`${folder}/`);
}
