import type { Edit, FileChange } from '../text/edit';

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  readonly otherFiles?: readonly FileChange[];
  /** The switches that it is meant to change, beyond those of its finding. */
  readonly about?: readonly string[];
  /** It removes only what does nothing, so even the switches of its finding must keep their values. */
  readonly keepsValues?: boolean;
  /** What else it does that no switch's value shows. It completes "This edit …". */
  readonly consequence?: string | undefined;
  /** The intent is evident, so `--fix` and fix-all may apply it. The guard checks this claim, and the next. */
  readonly safe?: boolean;
  readonly preferred?: boolean;
}
