import { lazy } from '../../collections/caching';
import { isMsbuildDocument, type MsbuildDocument } from '../../formats/msbuild/index';
import { extraMetadataOf, propertyReadsOf, valuesSeenByReaders } from '../../formats/msbuild/other-uses';
import { printable } from '../../wording/phrases';
import type { Consequence } from './consequence';
import type { Draft, Pair } from './draft';

/** A property or an item can do more than set its switch: a condition reads the one, and the trimmer the other. */
export function changesToBuilds(draft: Draft): Consequence[] {
  return draft.before.documents.filter(isMsbuildDocument).flatMap(before => {
    const after = draft.after.workspace.document(before.path);
    if (!after || !isMsbuildDocument(after)) return [];
    return [...changedReads(draft, { before, after }), ...lostMetadata({ before, after })];
  });
}

function changedReads(draft: Draft, { before, after }: Pair<MsbuildDocument>): Consequence[] {
  const readElsewhere = lazy(() => {
    const paths = new Set(draft.apps().flatMap(apps => [...(apps.before?.facts.build?.files ?? [])]));
    paths.delete(before.path);
    const others = [...paths].flatMap(path => draft.before.workspace.document(path) ?? []).filter(isMsbuildDocument);
    return new Set(others.flatMap(({ tree }) => [...propertyReadsOf(tree).keys()]));
  });
  const isReadElsewhere = (property: string) => readElsewhere().has(property);
  const [old, current] = [valuesSeenByReaders(before, isReadElsewhere), valuesSeenByReaders(after, isReadElsewhere)];
  return [...new Map([...old, ...current])]
    .filter(([name]) => old.get(name)?.seen !== current.get(name)?.seen)
    .map(([name, { property }]) => ({
      kind: 'other-use',
      text: `changes what the build reads from $(${printable(property)})`,
      names: [name],
    }));
}

function lostMetadata({ before, after }: Pair<MsbuildDocument>): Consequence[] {
  const kept = extraMetadataOf(after.tree);
  return [...extraMetadataOf(before.tree)].flatMap(([name, metadata]) =>
    [...metadata]
      // Metadata may go with the last item of its name.
      .filter(part => kept.get(name)?.has(part) === false)
      .map((part): Consequence => ({ kind: 'other-use', text: `drops ${printable(part)}`, names: [name] })),
  );
}
