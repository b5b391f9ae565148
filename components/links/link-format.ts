// A link's fragment is `#s=VERSION.PAYLOAD`, where the payload is JSON, deflated (zlib), in base64url.
import * as z from 'zod/mini';
import { LANGUAGES, TARGETS } from '../../runtime/toolchain/source';
import type { Draft } from '../example/example-data';
import { isValidStimulus, MOST_STIMULI } from '../timeline/stimuli';
import { LINK_PREFIX } from './link-prefix';

const VERSION = 1;
const MAX_STATE_BYTES = 2 * 1024 * 1024;
const DAMAGED =
  'This link is damaged or was cut short, so its code could not be restored. Ask for it to be sent again.';
const TOO_LARGE = `A link can hold ${MAX_STATE_BYTES / 2 ** 20} MiB of code and input, and this is more.`;

export interface LinkState {
  /** The `data-example` id on the page. */
  example: string;
  /** Absent when the example is unedited, which keeps the link short. */
  draft?: Draft;
  /** The state of a widget that is not an example. The widget validates it. */
  widget?: unknown;
  /** The compiler's version where the link was made. */
  toolchain?: string;
}

const texts = z.record(z.string(), z.string());
const stimulus = z
  .object({ atMs: z.number(), kind: z.enum(['interrupt', 'notification']), value: z.string() })
  .check(z.refine(isValidStimulus));
const stateSchema = z.object({
  example: z.string(),
  widget: z.optional(z.unknown()),
  toolchain: z.optional(z.string().check(z.maxLength(100))),
  draft: z.optional(
    z.object({
      source: z.object({ code: z.string(), language: z.enum(LANGUAGES), target: z.enum(TARGETS), debug: z.boolean() }),
      inputs: z.partial(
        z.object({
          args: z.array(z.string()),
          stdin: z.string(),
          env: texts,
          files: texts,
          clock: z.iso.datetime({ offset: true }),
          timeZone: z.string(),
          stimuli: z.array(stimulus).check(z.maxLength(MOST_STIMULI)),
        }),
      ),
    }),
  ),
});

/** Stops at the limit, so that a tiny link cannot unpack into gigabytes. */
async function transform(input: BlobPart, stream: GenericTransformStream): Promise<Blob | undefined> {
  const reader = new Blob([input]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(stream).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((size += next.value.length) > MAX_STATE_BYTES) return void (await reader.cancel());
    chunks.push(next.value);
  }
  return new Blob(chunks);
}

export async function encodeLink(state: LinkState): Promise<string> {
  const json = new Blob([JSON.stringify(state)]);
  const packed = json.size <= MAX_STATE_BYTES ? await transform(json, new CompressionStream('deflate')) : undefined;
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

/** Throws an error worded for the reader. Percent-encoding and trailing punctuation are forgiven. */
export async function decodeLink(fragment: string): Promise<LinkState> {
  const plain = fragment.replace(/%([0-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const [, version, payload = ''] = /^#s=(\d+)\.(?:([\w-]*)z)?/.exec(plain) ?? [];
  if (Number(version) > VERSION)
    throw new Error('This link was made by a newer version of Runref. Reload the page to get it.');
  const state = stateSchema.safeParse(await unpack(payload));
  if (!state.success) throw new Error(DAMAGED);
  return state.data;
}
