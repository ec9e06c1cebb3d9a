// Back returns to where the reader was. The browser cannot do that, since a view takes some time to reach its height.
const LONGEST_WAIT_MILLISECONDS = 3000;

const positions = new Map<number, number>();
/** The step in the browser's history whose view is shown and in place. */
let settled: number | undefined;

const currentVisit = (): number | undefined => history.state?.visit;

export const newVisit = (): { visit: number } => ({ visit: (settled = Math.random()) });

export function watchScrolling(): void {
  history.scrollRestoration = 'manual';
  history.replaceState(newVisit(), '');
  addEventListener(
    'scroll',
    () => settled !== undefined && settled === currentVisit() && positions.set(settled, scrollY),
  );
  // From then on it is the reader who scrolls.
  for (const type of ['wheel', 'pointerdown', 'keydown']) addEventListener(type, () => (settled = currentVisit()));
}

/** After a change of address. A new view starts at its top, unless it scrolls by itself. */
export function restoreScrolling(scrollsItself: boolean): void {
  if (!history.state) history.replaceState(newVisit(), '');
  const visit = currentVisit()!;
  const [top, deadline] = [positions.get(visit), performance.now() + LONGEST_WAIT_MILLISECONDS];
  function step(): void {
    if (currentVisit() !== visit || settled === visit) return;
    scrollTo(0, top ?? 0);
    if (Math.abs(scrollY - (top ?? 0)) > 1 && performance.now() < deadline) requestAnimationFrame(step);
    else settled = visit;
  }
  settled = top === undefined && scrollsItself ? visit : undefined;
  requestAnimationFrame(step);
}
