import { parseScanf, storesWideText } from '../../runtime/crt/stdio/scan/parse-scanf';
import type { ScanfConversion, ScanfPart, ScanSet } from '../../runtime/crt/stdio/scan/parse-scanf';
import { characters, integerType, INVALID_PARAMETER, untilStopped } from './explanation';
import type { Argument, FormatFunction, Step } from './explanation';

const NUMBERS: Record<string, string> = {
  d: 'a decimal integer',
  i: 'an integer: hexadecimal after 0x, octal after 0, otherwise decimal',
  u: 'a decimal integer, as unsigned',
  o: 'an octal integer',
  x: 'a hexadecimal integer',
  p: 'an address in hexadecimal',
};

const isText = ({ category }: ScanfConversion): boolean => ['character', 'string', 'set'].includes(category);

function describeSet({ negated, ranges }: ScanSet): string {
  const quoted = (unit: number): string => JSON.stringify(String.fromCharCode(unit));
  const isCovered = (unit: number): boolean => ranges.some(([low, high]) => low < high && unit >= low && unit <= high);
  const members = ranges.flatMap(([low, high]) => {
    if (low < high) return [`${quoted(low)} to ${quoted(high)}`];
    return isCovered(low) ? [] : [quoted(low)];
  });
  return `${negated ? 'other than' : 'from'} ${[...new Set(members)].join(', ')}`;
}

function typeMeaning({ category, type, set, width = 1 }: ScanfConversion): string {
  if (set) return `Reads one or more characters ${describeSet(set)}. Skips no white space first.`;
  if (category === 'character') return `Reads ${characters(width)}, even white space, and adds no terminator.`;
  if (category === 'count') return 'Stores the number of characters read so far. The result does not count it.';
  if (category === 'string') return 'Skips white space, then reads up to the next white space.';
  return `Skips white space, then reads ${NUMBERS[type.toLowerCase()] ?? 'a floating-point number'}.`;
}

function targetType(conversion: ScanfConversion, wide: boolean): string {
  const { category, size } = conversion;
  if (isText(conversion)) return storesWideText(conversion, wide) ? 'wchar_t' : 'char';
  if (category === 'pointer') return 'void *';
  if (category !== 'float') return integerType(size, category === 'unsigned');
  if (size === '') return 'float';
  return size === 'l' ? 'double' : 'long double';
}

function argumentsFor(conversion: ScanfConversion, { wide, dialect }: FormatFunction): Argument[] {
  const { source, category, width } = conversion;
  if (conversion.suppressed) return [];
  const type = `${targetType(conversion, wide)} *`.replace('* *', '**');
  if (!isText(conversion)) return [{ type, purpose: source }];
  const needed = category === 'character' ? (width ?? 1) : width && width + 1;
  const buffer = { type, purpose: needed ? `${source}, with room for ${characters(needed)}` : source };
  return dialect === 'secure' ? [buffer, { type: 'unsigned', purpose: 'the size of that buffer' }] : [buffer];
}

function widthMeaning({ category }: ScanfConversion, width: number): string {
  if (category === 'count') return 'No effect on this type.';
  return `Reads ${category === 'character' ? 'exactly' : 'at most'} ${characters(width)}.`;
}

function explainConversion(conversion: ScanfConversion, target: FormatFunction): Step {
  const { source, suppressed, width, size, forcesWide, type, set, category } = conversion;
  const prefix = size + (forcesWide ? 'w' : '');
  const details = [
    suppressed && { text: '*', meaning: 'Throws the field away, and takes no argument.' },
    width !== undefined && { text: String(width), meaning: widthMeaning(conversion, width) },
    prefix !== '' && { text: prefix, meaning: `The type stored is ${targetType(conversion, target.wide)}.` },
    { text: set ? source.slice(source.indexOf('[')) : type, meaning: typeMeaning(conversion) },
  ];
  const isUnbounded = (category === 'string' || set) && !suppressed && !width && target.dialect !== 'secure';
  return {
    source,
    details: details.filter((detail) => detail !== false),
    arguments: argumentsFor(conversion, target),
    problem: isUnbounded ? 'With no width, a long field overflows the buffer.' : undefined,
  };
}

function explainPart(part: ScanfPart, target: FormatFunction): Step {
  const { source } = part;
  if (part.kind === 'conversion') return explainConversion(part, target);
  if (part.kind === 'invalid') {
    const outcome = target.dialect === 'secure' ? INVALID_PARAMETER : 'The scan stops here.';
    return { source, details: [], arguments: [], problem: `This ${part.reason}. ${outcome}`, stops: true };
  }
  const text = source === '%%' ? 'A percent sign must come next.' : 'Must match the input exactly.';
  const meaning = part.kind === 'space' ? 'Skips any white space, or none.' : text;
  return { source, details: [{ text: '', meaning }], arguments: [] };
}

export function explainScanf(format: string, target: FormatFunction): Step[] {
  return untilStopped(parseScanf(format).map((part) => explainPart(part, target)));
}
