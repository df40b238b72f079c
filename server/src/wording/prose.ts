import { printable } from './phrases';

/** Text with its markup kept apart, so that no part of it, whoever wrote it, can be taken for markup. */
export type Part = string | { readonly code: string } | { readonly strong: string } | { readonly link: string };
export type Paragraph = readonly Part[];

export const code = (text: string): Part => ({ code: text });

export const labelled = (label: string, ...parts: Part[]): Paragraph => [{ strong: `${label}:` }, ' ', ...parts];

/** Joins the phrases that are there. */
export const separated = (phrases: readonly (Paragraph | undefined)[], separator: string): Part[] =>
  phrases
    .filter(phrase => phrase !== undefined)
    .flatMap((phrase, index) => (index > 0 ? [separator, ...phrase] : phrase));

const oneLine = (text: string): string => printable(text.replace(/\s+/g, ' '));

/** Also breaks up addresses, which Markdown would turn into links by itself. */
export function escapeMarkdown(text: string): string {
  return oneLine(text)
    .replace(/[\\`*_[\]<>&~|$@]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
    .replace(/^( ?\d*)([#+=-]|(?<=\d)[.)](?= ))/, '$1\\$2');
}

export function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 || text === '' ? ' ' : '';
  return fence + padding + printable(text) + padding + fence;
}

/** A file in a repository, unless it is a page of text. */
const SOURCE_FILE = /^https:\/\/github\.com\/[^/]+\/[^/]+\/blob\/(?![^#?]*\.(md|txt)([#?]|$))/i;

function partToMarkdown(part: Part): string {
  if (typeof part === 'string') return escapeMarkdown(part);
  if ('code' in part) return codeSpan(part.code);
  if ('strong' in part) return `**${escapeMarkdown(part.strong)}**`;
  const address = part.link.replace(/[()\\]/g, character => `%${character.charCodeAt(0).toString(16)}`);
  return `[${SOURCE_FILE.test(part.link) ? 'Source' : 'Documentation'}](${address})`;
}

export const toMarkdown = (paragraphs: readonly Paragraph[]): string =>
  paragraphs.map(parts => parts.map(partToMarkdown).join('')).join('\n\n');

/** As `toMarkdown`, with no space between the paragraphs. */
export const toMarkdownLines = (paragraphs: readonly Paragraph[]): string =>
  paragraphs.map(paragraph => toMarkdown([paragraph])).join('  \n');

export const toPlainText = (paragraphs: readonly Paragraph[]): string =>
  paragraphs
    .map(parts => parts.map(part => oneLine(typeof part === 'string' ? part : Object.values(part).join())).join(''))
    .join('\n');
