// react-native-web never takes a rule back, so a style that keeps changing, as a progress bar's
// does, cannot have a class for each value. Inline styles are no answer: they outrank classes, and
// so change which property wins. Such a style borrows a slot instead. Its classes read the slot's
// custom properties, which one rule of ours sets on just the elements that have those classes.

/** A sheet's claim on the slots that its styles borrowed. */
export interface Lease {
  /** The time until which they are needed, whether or not an element shows them. */
  until: number;
  isUsed?: boolean;
  /** One has gone to another sheet, so this sheet must be compiled anew before it is shown again. */
  isRevoked?: boolean;
}

export interface Slot {
  readonly id: number;
  fill(selector: string, declarations: string): void;
}

/** The page's side of the pool. */
export interface SlotRules {
  /** A new rule. There is none where the page cannot have one. */
  add(): CSSStyleRule | undefined;
  isShown(selector: string): boolean;
}

export function createClassPool(page: SlotRules): (lease: Lease) => Slot | undefined {
  const slots: { rule: CSSStyleRule; lease: Lease; lookAgainAt: number }[] = [];
  let loans = 0;

  return (lease) => {
    const now = Date.now();
    loans++;
    let slot = slots.find((one) => {
      if (one.lease.until > now || one.lookAgainAt > loans) return false;
      // Searching the page is slow, so a slot that is still shown is left alone for a while.
      one.lookAgainAt = page.isShown(one.rule.selectorText) ? loans + slots.length / 2 : 0;
      return !one.lookAgainAt;
    });
    if (slot) {
      slot.lease.isRevoked = true;
    } else {
      const rule = page.add();
      if (!rule) return undefined;
      slots.push((slot = { rule, lease, lookAgainAt: 0 }));
    }
    slot.lease = lease;
    lease.isUsed = true;
    const { rule } = slot;
    return {
      id: slots.indexOf(slot),
      fill(selector, declarations) {
        rule.selectorText = selector;
        rule.style.cssText = declarations;
      },
    };
  };
}
