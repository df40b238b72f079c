import { lazy } from '../collections/caching';
import { splitList } from '../formats/msbuild/syntax';
import { attributeText } from '../syntax/xml/text';
import { attributeOf } from '../syntax/xml/tree';
import type { Evaluation } from './evaluation';
import { elementsOf } from './items';
import { PathPattern } from './patterns';
import { both, either, isKnown, isTrue, mayBe, not, UNKNOWN, type Truth } from './unknown';

/** Whether a build compiles a source file. `isOwn` says that the project's folder is the nearest one above it. */
export type Compiles = (path: string, isOwn: boolean) => Truth;

type Matcher = (path: string) => Truth;

/** One `<Compile>` element. */
interface Step {
  readonly include: Matcher | undefined;
  readonly exclude: Matcher | undefined;
  readonly remove: Matcher | undefined;
  readonly applies: Truth;
}

function matcherOf(folder: string, list: string): Matcher {
  const parts = lazy(() => splitList(list).map(([part]) => (isKnown(part) ? new PathPattern(folder, part) : part)));
  return path => parts().reduce<Truth>((found, part) => either(found, matches(part, path)), false);
}

/** Of a path with unknown parts, only the file name tells anything. */
function matches(part: PathPattern | string, path: string): Truth {
  if (typeof part !== 'string') return part.matches(path);
  return mayBe(UNKNOWN + part.replace(/^.*[\\/]/, '').replace(/[*?]/g, UNKNOWN), path) && undefined;
}

/** Follows the `<Compile>` items. Those of targets are left out: they add generated files. */
export function compiledFilesOf(evaluation: Evaluation): Compiles {
  const { properties, folder, itemGroups, isClassic } = evaluation;
  const elements = elementsOf(evaluation, [...itemGroups.beforeSdk, ...itemGroups.afterSdk], 'Compile');
  const steps = elements.flatMap(({ file, element, applies }) => {
    const [include, exclude, remove] = ['Include', 'Exclude', 'Remove'].map(name => {
      const list = attributeText(file.tree.text, attributeOf(element, name));
      return list === undefined ? undefined : matcherOf(folder, evaluation.expand(file, list));
    });
    return (include ?? remove) ? [{ include, exclude, remove, applies }] : [];
  });

  const isEnabled = (name: string) => isTrue(properties.get(name) || 'true');
  const listsFiles = isClassic || /\.fsproj$/i.test(evaluation.project.path);
  // A project that should list its files and lists none may get them from where we can't see.
  const takesAll = listsFiles
    ? !steps.some(({ include }) => include)
    : both(isEnabled('EnableDefaultItems'), isEnabled('EnableDefaultCompileItems'));
  const excludes = ['DefaultItemExcludes', 'DefaultExcludesInProjectFolder'].map(name => properties.get(name));
  const isExcluded = matcherOf(
    folder,
    splitList(excludes.join(';'))
      .map(([part]) => part)
      .filter(isKnown)
      .join(';'),
  );

  return following(steps, takesAll, isExcluded);
}

/** It stands apart so that the result does not keep the evaluation in memory. */
function following(steps: readonly Step[], takesAll: Truth, isExcluded: Matcher): Compiles {
  return (path, isOwn) =>
    steps.reduce<Truth>(
      (isCompiled, { include, exclude, remove, applies }) => {
        if (remove) return both(isCompiled, not(both(applies, remove(path))));
        const isAdded = both(both(applies, include?.(path)), exclude ? not(exclude(path)) : true);
        // An item whose path is unknown could be any file, but is hardly one of another project.
        return isOwn || isAdded ? either(isCompiled, isAdded) : isCompiled;
      },
      isOwn && both(takesAll, not(isExcluded(path))),
    );
}

/** From a project's text alone, whether it may compile a file outside its folder. It spares evaluating most. */
export function linkTestOf(text: string): (path: string) => boolean {
  if (text.includes('.projitems"')) return () => true;
  const lists = [...text.matchAll(/<Compile\s[^>]*?\bInclude\s*=\s*(["'])([^<]*?)\1/g)].map(([, , list = '']) => list);
  const endings = lists
    .flatMap(list => list.replaceAll('\\', '/').split(';'))
    .filter(part => /\.\.|\$\(/.test(part))
    .map(
      part =>
        UNKNOWN +
        part
          .trim()
          .replace(/^.*(\.\.|\))\/*/, '')
          .replace(/\*\*\/|[*?]/g, UNKNOWN),
    );
  return path => endings.some(ending => mayBe(ending, path));
}
