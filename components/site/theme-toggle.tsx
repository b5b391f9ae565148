import type { ReactNode } from 'react';
import styles from './chrome.module.css';
import { THEME_TOGGLE_ID } from './theme';

export function ThemeToggle(): ReactNode {
  return (
    <button type="button" id={THEME_TOGGLE_ID} className={styles.theme} aria-label="Switch between light and dark">
      <svg viewBox="0 0 20 20" width="18" height="18" aria-hidden="true">
        <circle cx="10" cy="10" r="8" fill="none" stroke="currentColor" strokeWidth="1.75" />
        <path d="M10 2a8 8 0 0 1 0 16z" fill="currentColor" />
      </svg>
    </button>
  );
}
