export interface Figure {
  measure: string;
  result: string;
  target: string;
  /** Absent for a figure that has no target. */
  isMet?: boolean;
}

export function quantile(values: number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * fraction)] ?? NaN;
}

export function milliseconds(value: number): string {
  return `${value < 20 ? value.toFixed(1) : Math.round(value).toLocaleString('en')} ms`;
}

/** Medians of our times and of the native compiler's. */
export function ratioFigure(measure: string, ours: number[], native: number[], most?: number): Figure {
  const [mine, theirs] = [quantile(ours, 0.5), quantile(native, 0.5)];
  return {
    measure,
    result: `${milliseconds(mine)} against ${milliseconds(theirs)}: ${(mine / theirs).toFixed(2)} ×`,
    target: most === undefined ? '' : `${most} ×`,
    isMet: most === undefined ? undefined : mine / theirs <= most,
  };
}

export function limitFigure(measure: string, value: number, most: number, unit: string, digits = 1): Figure {
  return {
    measure,
    result: `${value.toFixed(digits)} ${unit}`.trim(),
    target: `${most} ${unit}`.trim(),
    isMet: value <= most,
  };
}

export function tableRow({ measure, result, target, isMet }: Figure): string {
  return `| ${measure} | ${result} | ${target}${isMet === false ? ', **missed**' : ''} |`;
}
