import type { CompiledUse } from '../assemblies/scan';
import { plainDocumentation } from '../source/outline/documentation';

const MOST_CHARACTERS = 600;

/** What an assembly's XML documentation says of a switch: of a member that stands for it, or else wherever it names it. */
export function descriptionIn(xml: string, { name, documentedAs }: CompiledUse): string | undefined {
  // A constant often says only whose name it is, and the property what it does.
  const summaries = documentedAs.flatMap(id => plainDocumentation(summaryOf(xml, id) ?? '') ?? []);
  const text = [...new Set(summaries)].join(' ') || plainDocumentation(passageNaming(xml, name) ?? '');
  return text && text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
}

// These files run to tens of megabytes, so they are searched and not parsed.
function summaryOf(xml: string, id: string): string | undefined {
  const start = xml.indexOf(`<member name="${id}">`);
  return start < 0
    ? undefined
    : /<summary>[^]*<\/summary>/.exec(xml.slice(start, xml.indexOf('</member>', start)))?.[0];
}

function passageNaming(xml: string, name: string): string | undefined {
  // A name without dots is an everyday word in prose.
  const at = name.includes('.') ? xml.indexOf(name) : -1;
  if (at < 0 || /^\.?\w/.test(xml.slice(at + name.length, at + name.length + 2))) return undefined;
  const before = xml.slice(Math.max(0, at - MOST_CHARACTERS), at);
  const opening = /.*<(summary|remarks|para)>/s.exec(before);
  const tag = opening?.[1];
  // In an attribute, it is the name of a member that happens to be spelled alike.
  if (!opening || !tag || before.includes(`</${tag}>`, opening[0].length) || /<[^>]*$/.test(before)) return undefined;
  return xml.slice(at - before.length + opening[0].length, xml.indexOf(`</${tag}>`, at));
}
