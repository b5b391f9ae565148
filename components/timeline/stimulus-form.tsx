import type { FormEvent, ReactNode } from 'react';
import { IRQ_NUMBERS, LATEST_MS, MOST_STIMULI, withStimulus } from '../../lib/timeline/stimuli';
import { isNotificationName, NOTIFICATION_NAMES } from '../../runtime/intime/rt/notification-types';
import type { Stimulus } from '../../runtime/machine/inputs';

export interface StimulusEditorProps {
  stimuli: Stimulus[];
  onChange(stimuli: Stimulus[]): void;
}

export function StimulusForm({ stimuli, onChange }: StimulusEditorProps): ReactNode {
  const isFull = stimuli.length >= MOST_STIMULI;

  // The browser has checked the time against the field's limits by now.
  function add(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const value = String(form.get('value'));
    const kind = isNotificationName(value) ? 'notification' : 'interrupt';
    onChange(withStimulus(stimuli, { atMs: Number(form.get('atMs')), kind, value }));
  }

  return (
    <form onSubmit={add}>
      <label>
        Event
        <select name="value" defaultValue={stimuli[0]?.value ?? 'TERMINATE'}>
          <optgroup label="Interrupts">
            {IRQ_NUMBERS.map((irq) => (
              <option key={irq} value={irq}>{`IRQ ${irq}`}</option>
            ))}
          </optgroup>
          <optgroup label="Notifications">
            {NOTIFICATION_NAMES.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </optgroup>
        </select>
      </label>
      <label>
        Time in ms
        <input name="atMs" type="number" required min={0} max={LATEST_MS} step={0.001} defaultValue={5} />
      </label>
      <button type="submit" className="button" disabled={isFull}>
        Add
      </button>
      {isFull && <span>No more than {MOST_STIMULI} can be scheduled.</span>}
    </form>
  );
}
