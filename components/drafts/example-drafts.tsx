import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import type { Draft } from '../example/example-data';
import { inputsSchema, sourceSchema } from '../links/draft-schema';
import { DraftKeeper, type DraftKeeperProps } from './draft-keeper';

// Inputs that are no longer valid must not cost the reader the code.
const draftSchema = z.object({ source: sourceSchema, inputs: z.catch(inputsSchema, {}) });

export function readDraft(stored: unknown): Draft | undefined {
  return draftSchema.safeParse(stored).data;
}

export function ExampleDrafts(props: Omit<DraftKeeperProps<Draft>, 'read'>): ReactNode {
  return <DraftKeeper {...props} read={readDraft} />;
}
