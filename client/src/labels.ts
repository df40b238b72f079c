import type { Uri } from 'vscode';

/** Keeps text from a workspace from being drawn as an icon, `$(name)`, or followed as a link, `[text](command:…)`. */
export const plain = (text: string): string => text.replace(/\s+/g, ' ').replace(/([$\]])\(/g, '$1\u200b(');

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const fileNameOf = ({ path }: Uri): string => path.slice(path.lastIndexOf('/') + 1);
