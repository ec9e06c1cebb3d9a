/** `/` goes to the search field; `j` and `k` go to the next and the previous row. */
export function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).matches('input, select')) return;
  if (event.key === '/') {
    const search = document.querySelector<HTMLElement>('input[type=search]');
    if (search) event.preventDefault();
    search?.focus();
  } else if (event.key === 'j' || event.key === 'k') {
    const rows = [...document.querySelectorAll<HTMLElement>('[data-row]')];
    const current = rows.indexOf(document.activeElement as HTMLElement);
    const next =
      current < 0
        ? rows.find((row) => row.getBoundingClientRect().top >= 0)
        : rows[current + (event.key === 'j' ? 1 : -1)];
    next?.focus();
  }
}
