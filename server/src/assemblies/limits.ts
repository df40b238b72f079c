/** Bounds on an assembly, far above real ones. docs/packages.md states them. */
export const ASSEMBLY_LIMITS = {
  fileBytes: 128 * 1024 * 1024,
  /** Of a switch's name, and of a type's or a member's. */
  nameLength: 512,
  /** Of calls, fields and nested types that are followed one into another. */
  depth: 64,
  /** Of the evaluation stack. */
  stackDepth: 1024,
  /** Of values put together while following strings. It bounds both time and memory. */
  steps: 2_000_000,
} as const;

/** Counts work, so that code written to be followed for ever ends in a RangeError, like a damaged file. */
export class Budget {
  constructor(private left: number = ASSEMBLY_LIMITS.steps) {}

  get isSpent(): boolean {
    return this.left < 0;
  }

  spend(steps = 1): void {
    this.left -= steps;
    if (this.isSpent) throw new RangeError('its code is too involved to follow');
  }
}
