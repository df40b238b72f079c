/** Worst first. `side-effect` changes another switch, and `other-use` something else that depends on the entry. */
export const KINDS = ['unloadable', 'fatal', 'insecure', 'misread', 'side-effect', 'other-use'] as const;

/** Something that an edit does, and that nobody would expect of it. */
export interface Consequence {
  readonly kind: (typeof KINDS)[number];
  /** Completes "This edit …". */
  readonly text: string;
  /** The switches that cause it or suffer it. */
  readonly names: readonly string[];
}

/** What an edit is meant to do. */
export interface Intent {
  /** The switches whose values may change. So may that of a name which the edit itself writes. */
  readonly names: ReadonlySet<string>;
  /** The one switch that gets another name, and keeps its value. */
  readonly renames?: { readonly from: string; readonly to: string };
}
