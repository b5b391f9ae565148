// The reader's own type: what the form holds, and what the compiler is asked about it.
import { textOf, type Transcript } from '../../runtime/machine/transcript';
import type { Diagnostic } from '../../runtime/toolchain/diagnostics';
import type { ProgramSource } from '../../runtime/toolchain/source';
import type { Answers, Subject } from './answers';
import { ALL_CONCEPTS } from './families';
import { probeProgram, readAnswers } from './probe';

export interface OwnType extends Required<Subject> {
  definition: string;
}

export const FIELD_LABELS = { type: 'Type', sentinel: 'Sentinel type', written: 'Written type' };

export const STARTER: OwnType = {
  type: 'Countdown',
  sentinel: '',
  written: '',
  definition: `struct Countdown {
    using value_type = int;
    using difference_type = std::ptrdiff_t;
    using iterator_concept = std::forward_iterator_tag;

    int left = 0;

    int operator*() const { return left; }
    Countdown& operator++() { --left; return *this; }
    void operator++(int) { --left; }
    bool operator==(const Countdown&) const = default;
};`,
};

export function programFor(own: OwnType): ProgramSource {
  return probeProgram(own.definition, [{ subject: own, concepts: ALL_CONCEPTS }]);
}

export function answersFor(own: OwnType, transcript: Transcript): Answers | undefined {
  return readAnswers(textOf(transcript, 'stdout'), [{ subject: own, concepts: ALL_CONCEPTS }])?.[0];
}

/** The errors, each with a line only if that is one of the definition's, or else with the name of its field. */
export function errorsFor({ definition }: OwnType, diagnostics: Diagnostic[]): Diagnostic[] {
  const lines = definition.split('\n').length;
  const errors = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map((error): Diagnostic => {
      const { severity, message, detail, line = 0 } = error;
      const field = Object.entries(FIELD_LABELS).find(([key]) => detail.startsWith(`${key}:`))?.[1];
      if (field) return { severity, detail, message: `in the ${field} field: ${message}` };
      // The linker's lines count the probe too.
      return line > lines || detail.startsWith('wasm-ld') ? { severity, detail, message } : error;
    });
  // A type that does not compile is blamed again at each place where the probe uses it.
  const readers = errors.filter(({ detail }) => !detail.startsWith('probe:'));
  return readers.length > 0 ? readers : errors;
}
