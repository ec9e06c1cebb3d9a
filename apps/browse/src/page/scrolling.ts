// Back returns to where the reader was, and to the link that had the focus.
// The browser cannot do that, since a view takes some time to be drawn.
const LONGEST_WAIT_MILLISECONDS = 3000;

const positions = new Map<number, number>();
/** Several links can have one address, so their place among those is kept too. */
const focusedLinks = new Map<number, [address: string, place: number]>();
/** The step in the browser's history whose view is shown and in place. */
let settled: number | undefined;

const currentVisit = (): number | undefined => history.state?.visit;

const linksTo = (address: string): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>(`main a[href="${CSS.escape(address)}"]`),
];

export const newVisit = (): { visit: number } => ({ visit: (settled = Math.random()) });

export function watchScrolling(): void {
  history.scrollRestoration = 'manual';
  history.replaceState(newVisit(), '');
  addEventListener(
    'scroll',
    () => settled !== undefined && settled === currentVisit() && positions.set(settled, scrollY),
  );
  addEventListener('focusin', ({ target }) => {
    const link = (target as Element).closest?.<HTMLElement>('main a[href]:not(.number)');
    const address = link?.getAttribute('href');
    if (address && settled !== undefined) focusedLinks.set(settled, [address, linksTo(address).indexOf(link!)]);
  });
  // From then on it is the reader who scrolls.
  for (const type of ['wheel', 'pointerdown', 'keydown']) addEventListener(type, () => (settled = currentVisit()));
}

/** After a change of address. A new view starts at its top, unless it scrolls by itself. */
export function restoreScrolling(scrollsItself: boolean): void {
  if (!history.state) history.replaceState(newVisit(), '');
  const visit = currentVisit()!;
  const [top, deadline] = [positions.get(visit), performance.now() + LONGEST_WAIT_MILLISECONDS];
  const [address, place = 0] = focusedLinks.get(visit) ?? [];
  function step(): void {
    if (currentVisit() !== visit || settled === visit) return;
    scrollTo(0, top ?? 0);
    const link = address && linksTo(address)[place];
    if (link) link.focus({ preventScroll: true });
    if ((Math.abs(scrollY - (top ?? 0)) > 1 || (address && !link)) && performance.now() < deadline) {
      requestAnimationFrame(step);
    } else settled = visit;
  }
  settled = top === undefined && scrollsItself ? visit : undefined;
  requestAnimationFrame(step);
}
