'use client';
// Every content page shares one bundle. These are rendered on the server too, but only their own page loads them.
import dynamic from 'next/dynamic';
import type { ComponentProps } from 'react';
import { notDownloaded } from '../ui/not-downloaded';
// Their styles are needed before their code arrives.
import './concepts.module.css';
import type * as matrix from './matrix';
import type * as ownType from './own-type-form';

export const Matrix = dynamic<ComponentProps<typeof matrix.Matrix>>(() =>
  import('./matrix').then(
    (module) => module.Matrix,
    () => notDownloaded('The table of concepts'),
  ),
);

export const OwnTypeForm = dynamic<ComponentProps<typeof ownType.OwnTypeForm>>(() =>
  import('./own-type-form').then(
    (module) => module.OwnTypeForm,
    () => notDownloaded('The form for your own type'),
  ),
);
