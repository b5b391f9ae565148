import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import type { Draft } from '../../lib/example/example-data';
import { inputsSchema, sourceSchema } from '../../lib/links/draft-schema';
import { DraftKeeper, type DraftKeeperProps } from './draft-keeper';

// Inputs that are no longer valid must not cost the reader the code.
const draftSchema = z.object({ source: sourceSchema, inputs: z.catch(inputsSchema, {}) });

export function readDraft(stored: unknown): Draft | undefined {
  return draftSchema.safeParse(stored).data;
}

/** Browsers give a site about five times this, for all its drafts. */
const MOST_FILE_CHARACTERS = 1024 * 1024;

export function withoutLargeFiles(draft: Draft): Draft {
  const { files, binaryFiles, ...inputs } = draft.inputs;
  const size = Object.values({ ...files, ...binaryFiles }).reduce((sum, text) => sum + text.length, 0);
  return size > MOST_FILE_CHARACTERS ? { ...draft, inputs } : draft;
}

export function ExampleDrafts(props: Omit<DraftKeeperProps<Draft>, 'read'>): ReactNode {
  return <DraftKeeper {...props} read={readDraft} lighten={withoutLargeFiles} />;
}
