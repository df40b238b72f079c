import type { Edit, FileChange } from '../text/edit';

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  readonly otherFiles?: readonly FileChange[];
  /** The intent is evident, so `--fix` and fix-all may apply it. */
  readonly safe?: boolean;
  readonly preferred?: boolean;
}
