import { milliseconds, type Figure } from './figures';
import { measureScaling, type Cost } from './scaling';

/** Ten, and some room for noise. */
const MOST_GROWTH = 15;

const shown = ({ cpuMs, memoryMb }: Cost): string => `${milliseconds(cpuMs)}, ${memoryMb.toFixed(1)} MiB`;

export async function scalingFigures(): Promise<Figure[]> {
  return (await measureScaling()).map(({ name, usual, tenfold }) => ({
    measure: `${name}: ${usual.size.toLocaleString('en')}, then ten times that`,
    result: `${shown(usual)}, then ${shown(tenfold)}`,
    target: 'Linear',
    isMet: tenfold.cpuMs <= usual.cpuMs * MOST_GROWTH && tenfold.memoryMb <= usual.memoryMb * MOST_GROWTH,
  }));
}
