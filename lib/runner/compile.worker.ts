import { parseTar } from 'nanotar';
import { LIMITS } from '../../runtime/machine/limits';
import { warmUpProgram } from '../../runtime/toolchain/compile/warm-up-program';
import { Compiler } from '../../runtime/toolchain/compiler';
import { Llvm } from '../../runtime/toolchain/llvm/llvm';
import { Downloader } from './download';
import { failureOf, type CompileReply, type CompileRequest, type Download, type ToolchainDownloads } from './protocol';
import { unpack } from './unpack';

const reply = (message: CompileReply): void => self.postMessage(message);

function createCompiler(toolchain: ToolchainDownloads): Compiler {
  const downloader = new Downloader((loaded, total) => reply({ type: 'downloading', loaded, total }));
  function downloadOf(name: keyof ToolchainDownloads): Download {
    const download = toolchain[name];
    if (!download) throw new Error(`This version of Runref has no ${name} runtime.`);
    return download;
  }
  const decoder = downloader.get(downloadOf('decoder'), (data) => WebAssembly.compile(data));
  async function get(name: keyof ToolchainDownloads): Promise<ArrayBuffer> {
    const module = await decoder;
    return downloader.get(downloadOf(name), (data) => unpack(data, module));
  }
  return new Compiler({
    llvm: async () => new Llvm(await WebAssembly.compile(await get('llvm'))),
    pack: async (name) => new Map(parseTar(await get(name)).map(({ name, data }) => [name, data ?? new Uint8Array()])),
    precompiled: async ({ name }) => new Uint8Array(await get(name)),
  });
}

let compiler: Compiler | undefined;

self.onmessage = async ({ data: { source: asked, toolchain, isWarmUp } }: MessageEvent<CompileRequest>) => {
  try {
    compiler ??= createCompiler(toolchain);
    const source = isWarmUp ? warmUpProgram(asked) : asked;
    // Too long a source is refused with no download.
    if (source.code.length > LIMITS.sourceCharacters)
      return reply({ type: 'compiled', compilation: await compiler.compile(source) });
    await compiler.prepare(source);
    reply({ type: 'compiling' });
    // The second compilation of C precompiles its headers.
    if (isWarmUp && source.language === 'c') await compiler.compile(source);
    reply({ type: 'compiled', compilation: await compiler.compile(source) });
  } catch (error) {
    reply(failureOf(error));
  }
};
