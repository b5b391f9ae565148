import type { ErrorCode, ErrorFamily } from '../../../lib/pages/lookup-data';
import { ERRNO_VALUES, errnoMessage } from '../../../runtime/crt/errno/codes';
import { STATUS_VALUES } from '../../../runtime/intime/kernel/status';
import { loadLibrary } from '../../compiler/libraries';
import type { ErrorRow } from '../../content/error-table';
import type { Page } from '../../content/page';
import { passagesOf, urlOf } from './passages';

const STATUS_PAGE = '/intime/status-codes/';
/** These list every code, so a mention there says nothing. */
const LISTING_PAGES = [STATUS_PAGE, '/crt/errno/'];

/** The meanings of the statuses that functions give and that page's tables leave out. */
const UNLISTED: Record<string, string> = {
  E_DISCONNECTED: 'The port is not connected.',
  E_TRANS_LIMIT: 'The port or the service is out of transactions.',
  E_KN_TIME_OUT: 'A low-level wait timed out.',
  E_KN_NONEXIST: 'The low-level object was deleted during the wait.',
  E_KN_LIMIT_EXCEEDED: 'The low-level mailbox is full.',
};

type Code = Omit<ErrorCode, 'functions' | 'mentions'>;

/** The function that a row is about. A row may call it through a helper, or as a member of the page's class. */
function subjectOf({ call, program }: ErrorRow, { meta, library }: Page): string {
  const [, first = '', member] = /^(\w+)(?:\.(\w+))?/.exec(call) ?? [];
  if (member) return `${meta.title}::${member}`;
  if (meta.names.includes(first) || library.functions.has(first)) return first;
  const helper = new RegExp(`^\\w.*\\b${first}\\([^]*?^}`, 'm').exec(program.source.code)?.[0] ?? '';
  const called = meta.names.filter((name) => new RegExp(`\\b${name}\\(`).test(helper));
  return called.length > 0 ? called.join(' or ') : meta.title;
}

/** A function may give a code as its result and leave `errno` alone. */
function gives({ errno, status, returns }: ErrorRow, code: string): boolean {
  return [errno, status, returns].includes(code);
}

function withSources(code: Code, pages: Page[]): ErrorCode {
  const functions = new Map<string, ErrorCode['functions'][number]>();
  const mentions: ErrorCode['mentions'] = [];
  for (const page of code.value === 0 ? [] : pages) {
    const { target } = page;
    const rows = page.errorRows.filter((row) => gives(row, code.name));
    for (const row of rows) {
      const title = subjectOf(row, page);
      if (!functions.has(target + title))
        functions.set(target + title, { title, target, url: `${page.url}#error-${row.id}` });
    }
    const passage = passagesOf(page).find((one) => one.mentions.has(code.name));
    if (passage && rows.length === 0 && !LISTING_PAGES.includes(page.url))
      mentions.push({ title: page.meta.title, target, url: urlOf(page, passage) });
  }
  const key = ({ title }: { title: string }): string => title.replace(/^_+/, '');
  const byTitle = (a: { title: string }, b: { title: string }): number => key(a).localeCompare(key(b), 'en');
  return { ...code, functions: [...functions.values()].sort(byTitle), mentions: mentions.sort(byTitle) };
}

function errnoCodes(): Code[] {
  return Object.entries(ERRNO_VALUES).map(([name, value]) => ({
    name,
    value,
    number: String(value),
    message: name === 'STRUNCATE' ? 'Not an error: the text was cut short, as _TRUNCATE asked' : errnoMessage(value),
  }));
}

/** The meanings, and which values are not TenAsys's own, are read from the page of status codes. */
function statusCodes(pages: Page[]): Code[] {
  const rows = pages
    .filter(({ url }) => url === STATUS_PAGE)
    .flatMap((page) => passagesOf(page).flatMap((one) => one.rows));
  return Object.entries(STATUS_VALUES)
    .map(([name, value]) => {
      const row = rows.find(([label]) => label?.split(' ')[0] === name);
      const unconfirmed = row && !row[0]?.includes('†') ? undefined : 'The number is unconfirmed.';
      return {
        name,
        value,
        number: `0x${value.toString(16).toUpperCase().padStart(4, '0')}`,
        message: row?.[2] ?? UNLISTED[name] ?? '',
        caveat: name.startsWith('E_KN_') ? 'The number is the simulator’s own choice.' : unconfirmed,
      };
    })
    .sort((a, b) => a.value - b.value);
}

async function win32Codes(): Promise<Code[]> {
  const { declarations } = await loadLibrary('intime');
  const constants = declarations.flatMap((one) => (one.kind === 'constants' ? Object.entries(one.values) : []));
  return [...new Map(constants)]
    .filter(([name]) => name.startsWith('ERROR_'))
    .map(([name, text]) => ({
      name,
      value: parseInt(String(text)),
      number: String(parseInt(String(text))),
      message: '',
    }))
    .sort((a, b) => a.value - b.value);
}

export async function errorFamilies(pages: Page[]): Promise<ErrorFamily[]> {
  const family = (key: ErrorFamily['key'], codes: Code[]): ErrorFamily => ({
    key,
    codes: codes.map((code) => withSources(code, pages)),
  });
  return [family('errno', errnoCodes()), family('intime', statusCodes(pages)), family('win32', await win32Codes())];
}
