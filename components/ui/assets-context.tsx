'use client';
import { createContext, useContext, type ReactNode } from 'react';
import type { RunnerAssets } from '../../lib/runner/protocol';

const AssetsContext = createContext<RunnerAssets | undefined>(undefined);

export function AssetsProvider({ assets, children }: { assets: RunnerAssets; children: ReactNode }): ReactNode {
  return <AssetsContext value={assets}>{children}</AssetsContext>;
}

export function useAssets(): RunnerAssets {
  const assets = useContext(AssetsContext);
  if (!assets) throw new Error('An example must be inside <AssetsProvider>.');
  return assets;
}
