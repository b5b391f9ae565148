import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { explainPrintf } from './explain-printf';
import { explainScanf } from './explain-scanf';
import { argumentsOf, escape, unescape, type FormatFunction, type Step } from './explanation';

const plain: FormatFunction = { name: '', wide: false, dialect: 'standard' };
const wide: FormatFunction = { ...plain, wide: true };
const secure: FormatFunction = { ...plain, dialect: 'secure' };
const positional: FormatFunction = { ...plain, dialect: 'positional' };

const types = (steps: Step[]) => argumentsOf(steps).map(({ type }) => type);
const meanings = (steps: Step[]) => steps.flatMap(({ details }) => details.map(({ meaning }) => meaning));
const problems = (steps: Step[]) => steps.flatMap(({ problem }) => problem ?? []).join(' ');

describe('explainPrintf', () => {
  it('splits a conversion into its fields', () => {
    const [step] = explainPrintf('%+08.2lf', plain);
    expect(step?.details.map(({ text }) => text)).toEqual(['+', '0', '8', '.2', 'l', 'f']);
  });

  it('lists the arguments, stars first', () => {
    const steps = explainPrintf('%*.*s %zu %I64x %f%%', plain);
    expect(types(steps)).toEqual(['int', 'int', 'const char *', 'size_t', 'unsigned long long', 'double']);
  });

  it('follows the width of the function for text', () => {
    expect(types(explainPrintf('%s%S%hs%c', wide))).toEqual([
      'const wchar_t *',
      'const char *',
      'const char *',
      'wchar_t',
    ]);
  });

  it('says when a flag does nothing', () => {
    for (const format of ['%06.2d', '%+u', '%#d', '%-d']) {
      expect(meanings(explainPrintf(format, plain))[0]).toMatch(/^No effect/);
    }
  });

  it('tells a tolerated mistake from a fatal one', () => {
    expect(problems(explainPrintf('%y%d', plain))).toMatch(/Only 'y' is written/);
    expect(types(explainPrintf('%y%d', plain))).toEqual(['int']);
    expect(problems(explainPrintf('%y%d', secure))).toMatch(/invalid parameter/);
    expect(types(explainPrintf('%y%d', secure))).toEqual([]);
  });

  it('orders numbered arguments, and finds gaps and conflicts', () => {
    expect(types(explainPrintf('%2$s %1$d %2$s', positional))).toEqual(['int', 'const char *']);
    expect(problems(explainPrintf('%2$s', positional))).toMatch(/never uses argument 1/);
    expect(problems(explainPrintf('%1$s%1$d', positional))).toMatch(/two types/);
  });
});

describe('explainScanf', () => {
  it('adds a size after each buffer of a secure function', () => {
    const format = '%9s %*s %f %lf %c %p';
    expect(types(explainScanf(format, plain))).toEqual(['char *', 'float *', 'double *', 'char *', 'void **']);
    expect(types(explainScanf(format, secure)).join()).toBe('char *,unsigned,float *,double *,char *,unsigned,void **');
  });

  it('counts the terminator in the room that a string needs', () => {
    const purposes = argumentsOf(explainScanf('%9s%9c', plain)).map(({ purpose }) => purpose);
    expect(purposes).toEqual(['%9s, with room for 10 characters', '%9c, with room for 9 characters']);
  });

  it('spells out a set', () => {
    expect(meanings(explainScanf('%[^z-a\n]', secure))[0]).toContain('other than "a" to "z", "\\n".');
  });

  it('warns of an unbounded string, and names an invalid part', () => {
    expect(problems(explainScanf('%s', plain))).toMatch(/overflows/);
    expect(problems(explainScanf('%s', secure))).toBe('');
    expect(problems(explainScanf('%.2f', plain))).toMatch(/has '\.' where a type/);
  });
});

it('explains any format without losing part of it', () => {
  const formats = fc.string({ unit: fc.constantFrom(...'%%%%-+ #0*.19$hlLIwTz[]^dsfcnxZy\n\\') });
  const property = fc.property(formats, fc.constantFrom(plain, wide, secure), (format, target) => {
    for (const steps of [explainPrintf(format, target), explainScanf(format, target)]) {
      const explained = steps.map(({ source }) => source).join('');
      expect(explained).toBe(steps.at(-1)?.stops ? format.slice(0, explained.length) : format);
      expect(JSON.stringify(steps)).not.toMatch(/undefined|NaN/);
    }
    expect(unescape(escape(format))).toBe(format);
  });
  fc.assert(property, { seed: 1978, numRuns: 500 });
});
