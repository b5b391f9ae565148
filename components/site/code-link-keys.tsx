'use client';
import { useEffect } from 'react';

const STEPS: Record<string, number | undefined> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

function onKeyDown(event: KeyboardEvent): void {
  const { target, key } = event;
  const block = target instanceof HTMLElement && target.closest<HTMLElement>('pre.code');
  if (!block || event.ctrlKey || event.metaKey || event.altKey) return;
  const links = [...block.querySelectorAll('a')];
  const [at, step] = [links.findIndex((link) => link === target), STEPS[key]];
  const next =
    at < 0 ? key === 'Enter' && links[0] : key === 'Escape' ? block : step && links.at((at + step) % links.length);
  if (!next) return;
  event.preventDefault();
  next.focus();
}

/** A code block is one Tab stop. Enter goes to its first link, the arrow keys to the others, and Escape back. */
export function CodeLinkKeys(): null {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return null;
}
