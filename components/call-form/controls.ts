import type { ChangeEvent, ReactNode } from 'react';
import type { ValueDetail } from '../../runtime/machine/inspection';

/** What the live form adds to the view. The server draws the same markup without it. */
export interface Controls {
  texts: Record<string, string>;
  change(name: string, value: string | number | boolean): void;
  /** The key of the field whose choices are showing. */
  choosing?: string;
  choose(key: string | undefined): void;
  /** Bytes and bits are drawn only once the reader has asked for some. */
  inspect(): void;
  showDetails(details: ValueDetail[]): ReactNode;
  openAsC?: string;
  /** For a click on that link before the first answer. */
  openLater(anchor: HTMLElement): void;
  share(): void;
  copy(): void;
  reset(): void;
  /** Set while a call is taking long. */
  stop?(): void;
  notice: string;
  announcement: string;
  trouble?: string;
}

type Input = HTMLInputElement | HTMLSelectElement;

interface Binding {
  name: string;
  value?: string;
  defaultValue?: string;
  onChange?(event: ChangeEvent<Input>): void;
}

export function bind(controls: Controls | undefined, name: string, value: string): Binding {
  return controls
    ? { name, value, onChange: (event) => controls.change(name, event.target.value) }
    : { name, defaultValue: value };
}
