const KEY = 'commav-theme';

/** A browser may refuse storage to a page on disk. The choice then lasts until the page is closed. */
function withStorage(action: (storage: Storage) => void): void {
  try {
    action(localStorage);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

export function restoreTheme(): void {
  withStorage((storage) => (document.documentElement.dataset.theme = storage.getItem(KEY) ?? ''));
}

export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const theme = (dataset.theme = isDark ? 'light' : 'dark');
  withStorage((storage) => storage.setItem(KEY, theme));
}
