// A link's fragment is `#s=VERSION.PAYLOAD`, where the payload is JSON, deflated (zlib), in base64url.
// An unedited example's is just its anchor, `#example-ID`.
import * as z from 'zod/mini';
import type { Draft } from '../example/example-data';
import { inputsSchema, sourceSchema } from './draft-schema';
import { LINK_BYTES, LINK_PREFIX } from './link-prefix';

const VERSION = 1;
/** It ends in a letter or digit, so that punctuation after it is never taken for a part of it. */
const SHORT_LINK = /^#example-([\w-]*[a-z\d])/i;
const DAMAGED =
  'This link is damaged or was cut short, so its code could not be restored. Ask for it to be sent again.';
const TOO_LARGE = `A link can hold ${LINK_BYTES / 2 ** 20} MiB of code and input, and this is more.`;

export interface LinkState {
  /** The `data-example` id on the page. */
  example: string;
  /** Absent when the example is unedited. Changed inputs bring the code too: the page's may be rewritten later. */
  draft?: Draft;
  /** The state of a widget that is not an example. The widget validates it. */
  widget?: unknown;
  /** The compiler's version where the link was made. */
  toolchain?: string;
}

const stateSchema = z.object({
  example: z.string(),
  widget: z.optional(z.unknown()),
  // It is shown in a message of ours, so it cannot be a sentence.
  toolchain: z.optional(z.string().check(z.regex(/^[\w.+-]{1,60}$/))),
  draft: z.optional(z.object({ source: sourceSchema, inputs: inputsSchema })),
});

/** Stops at the limit, so that a tiny link cannot unpack into gigabytes. */
async function transform(input: BlobPart, stream: GenericTransformStream): Promise<Blob | undefined> {
  const reader = new Blob([input]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(stream).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > LINK_BYTES) return void (await reader.cancel());
    chunks.push(next.value);
  }
  return new Blob(chunks);
}

export async function encodeLink(state: LinkState): Promise<string> {
  const short = `#example-${state.example}`;
  if (!state.draft && state.widget === undefined && SHORT_LINK.exec(short)?.[0] === short) return short;
  const problem = stateSchema.safeParse(state).error?.issues[0];
  if (problem) throw new Error(`It could not be opened again, because ${problem.path.join('.')} is not valid.`);
  const json = new Blob([JSON.stringify(state)]);
  const packed = json.size <= LINK_BYTES ? await transform(json, new CompressionStream('deflate')) : undefined;
  if (!packed) throw new Error(TOO_LARGE);
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join('');
  const payload = btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  // Chat apps drop a final - or _ from a link, so the payload is closed with a letter.
  return `${LINK_PREFIX}=${VERSION}.${payload}z`;
}

async function unpack(payload: string): Promise<unknown> {
  let json: Blob | undefined;
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    json = await transform(
      Uint8Array.from(binary, (byte) => byte.charCodeAt(0)),
      new DecompressionStream('deflate'),
    );
    if (json) return JSON.parse(await json.text());
  } catch (error) {
    throw new Error(DAMAGED, { cause: error });
  }
  throw new Error(TOO_LARGE);
}

/** Undoes percent-encoding, however often it was applied, and the backslashes that Markdown puts before `_`. */
function unmangle(fragment: string): string {
  return fragment
    .replace(/%(?:25)*([0-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replaceAll('\\', '');
}

/** Throws an error worded for the reader. Percent-encoding and trailing punctuation are forgiven. */
export async function decodeLink(fragment: string): Promise<LinkState> {
  const plain = unmangle(fragment);
  const example = SHORT_LINK.exec(plain)?.[1];
  if (example) return { example };
  const [, version, payload = ''] = /^#s=(\d+)\.(?:([\w-]*)z)?/.exec(plain) ?? [];
  if (Number(version) > VERSION)
    throw new Error('This link was made by a newer version of Runref. Reload the page to get it.');
  const state = stateSchema.safeParse(await unpack(payload));
  if (!state.success) throw new Error(DAMAGED);
  return state.data;
}
