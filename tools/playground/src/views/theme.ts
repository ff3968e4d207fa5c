// The page follows the system's theme until the user chooses the other one.
import { byId } from '../dom.js';

const KEY = 'lvalue-theme';

export function startTheme(): void {
  const { dataset } = document.documentElement;
  const system = (): string => (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  withStorage((storage) => (dataset.theme = storage.getItem(KEY) ?? ''));
  byId('theme').onclick = () => {
    const other = (dataset.theme || system()) === 'dark' ? 'light' : 'dark';
    const theme = (dataset.theme = other === system() ? '' : other);
    withStorage((storage) => storage.setItem(KEY, theme));
  };
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // Where storage is blocked, the choice lasts as long as the page.
  }
}
