import { cached } from '../collections/caching';
import { isKnown, mayBe, UNKNOWN, type Truth } from './unknown';

/** Items in order, which `Update`, `Remove` and `Exclude` find by name. */
export class ItemList<Item extends { readonly name: string; readonly value: string }> {
  /** A removed item leaves a gap. */
  private readonly slots: (Item | undefined)[] = [];
  private readonly byName = new Map<string, number[]>();

  constructor(items: readonly Item[]) {
    for (const item of items) this.add(item);
  }

  get all(): Item[] {
    return this.slots.filter(item => item !== undefined);
  }

  add(item: Item): void {
    cached(this.byName, item.name.toLowerCase(), () => []).push(this.slots.length);
    this.slots.push(item);
  }

  /** A change that may not happen, or whose name is a pattern, leaves the values that it could reach unknown. */
  change(name: string, appliesTo: (item: Item) => Truth, changed: (item: Item) => Item | undefined): void {
    const pattern = name.replace(/[*?]/g, UNKNOWN);
    const isExact = isKnown(pattern);
    for (const index of isExact ? (this.byName.get(name.toLowerCase()) ?? []) : this.slots.keys()) {
      const item = this.slots[index];
      const applies = item && (isExact || !isKnown(item.name) || mayBe(pattern, item.name)) && appliesTo(item);
      if (item && applies !== false)
        this.slots[index] = isExact && applies ? changed(item) : { ...item, value: UNKNOWN };
    }
  }
}
