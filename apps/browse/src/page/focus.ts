// Keeps the keyboard's focus from falling to the page's body when the element that has it goes.

interface Place {
  element: HTMLElement;
  /** What holds the element, innermost first, each with the position of the child that leads to it. */
  parents: [parent: HTMLElement, position: number][];
}

let focused: Place | undefined;
/** While the focus rests on a stand-in, the control that it would return to. */
let awaited: Place | undefined;
let isMoving = false;

function placeOf(element: HTMLElement): Place {
  const parents: Place['parents'] = [];
  for (let child = element; child.parentElement; child = child.parentElement) {
    parents.push([child.parentElement, [...child.parentElement.children].indexOf(child)]);
  }
  return { element, parents };
}

/** A control that is drawn anew has the same one. So has a row of a long list. */
const identityOf = (element: Element): string | null =>
  ['name', 'href', 'aria-label', 'aria-posinset'].map((name) => element.getAttribute(name)).find(Boolean) ??
  element.textContent;

/** The nearest control that does the same. */
function successorOf({ element, parents }: Place): HTMLElement | undefined {
  const identity =
    element.matches('a, button, input, select, summary, [aria-label], [aria-posinset]') && identityOf(element);
  if (!identity) return undefined;
  const alike = [...document.querySelectorAll<HTMLElement>(element.tagName)].filter(
    (each) => identityOf(each) === identity,
  );
  return parents.flatMap(([parent]) => alike.filter((each) => parent.contains(each)))[0];
}

/** What has taken an element's place, and then what holds that. No control is among them, so a second Enter does nothing. */
function standInsFor({ parents }: Place): HTMLElement[] {
  const remaining = parents.filter(([parent]) => parent.isConnected && parent !== document.body);
  const [parent, position = 0] = remaining[0] ?? [];
  const inPlace = parent?.children[position];
  return [
    ...(inPlace instanceof HTMLElement && inPlace.textContent ? [inPlace] : []),
    ...remaining.map(([each]) => each),
  ].filter((each) => !each.matches('a, button, input, select, summary'));
}

function moveTo(element: HTMLElement): boolean {
  if (element.tabIndex < 0) element.tabIndex = -1;
  isMoving = true;
  element.focus({ preventScroll: true });
  isMoving = false;
  return document.activeElement === element;
}

function recover(changes: MutationRecord[]): void {
  if (!focused) return;
  const { element } = focused;
  const isGone = !element.isConnected || element.matches(':disabled');
  // To move an element takes the focus from it too.
  const wasMoved = (): boolean =>
    changes.some(({ removedNodes }) => [...removedNodes].some((node) => node.contains(element)));
  if (document.activeElement === document.body && !isGone && wasMoved()) moveTo(element);
  if (!isGone && !awaited) return;
  awaited ??= focused;
  const successor = successorOf(awaited);
  if (successor && moveTo(successor)) awaited = undefined;
  else if (isGone) standInsFor(focused).some(moveTo);
}

/** The focus goes to the same control if that is drawn anew, and otherwise to what stands in its place. */
export function keepFocus(root: HTMLElement): void {
  function note(): void {
    const element = document.activeElement;
    focused = element instanceof HTMLElement && root.contains(element) ? placeOf(element) : undefined;
  }
  addEventListener('focusin', () => {
    note();
    if (!isMoving) awaited = undefined;
  });
  addEventListener('hashchange', () => (awaited = undefined));
  // The element may have moved since it got the focus.
  for (const type of ['click', 'keydown']) addEventListener(type, note, true);
  new MutationObserver(recover).observe(root, { childList: true, subtree: true, attributeFilter: ['disabled'] });
}

/** Gives the focus to a line that has just been marked, unless the reader is using some other control. */
export function focusMarked(row: HTMLElement): void {
  const inUse = awaited?.element ?? document.activeElement;
  if (inUse?.matches('body, main, .row, .number, .line-field') && moveTo(row)) awaited = undefined;
}
