const rowLinks = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[data-row]')];

function moveFocus(step: 1 | -1): void {
  const rows = rowLinks();
  const current = rows.indexOf(document.activeElement as HTMLElement);
  const next = current < 0 ? rows.find((row) => row.getBoundingClientRect().top >= 0) : rows[current + step];
  (next ?? (current === 0 && step < 0 ? document.querySelector<HTMLElement>('input[type=search]') : null))?.focus();
}

/** The field takes the focus as soon as it is drawn. */
function openSearch(): void {
  const observer = new MutationObserver(() => {
    const field = document.querySelector<HTMLElement>('input[type=search]');
    if (field) observer.disconnect();
    field?.focus();
  });
  observer.observe(document.body, { childList: true, subtree: true });
  document.querySelector<HTMLElement>('nav a[aria-label=Search]')?.click();
}

/** `/` goes to the search field and `@` to the point. `j` and `k` go to the next and the previous row, as the arrows do from there. */
export function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const target = event.target as HTMLElement;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const isInSearch = target.matches('input[type=search]');
  const isArrow =
    (key === 'ArrowDown' || key === 'ArrowUp') &&
    (isInSearch || target.matches('.items [data-row], summary[data-row]'));
  if (isArrow) {
    event.preventDefault();
    moveFocus(key === 'ArrowDown' ? 1 : -1);
  } else if (isInSearch && key === 'Enter' && !target.closest('form')) {
    rowLinks()[0]?.click();
  } else if (target.matches('input:not([type=checkbox]), select')) {
    return;
  } else if (key === '/') {
    const search = document.querySelector<HTMLElement>('input[type=search]');
    event.preventDefault();
    if (search) search.focus();
    else openSearch();
  } else if (key === '@') {
    event.preventDefault();
    document.querySelector<HTMLInputElement>('.point-bar input')?.focus();
  } else if (key === 'j' || key === 'k') {
    moveFocus(key === 'j' ? 1 : -1);
  }
}
