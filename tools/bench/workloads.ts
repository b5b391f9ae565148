import type { ProgramSource } from '../../runtime/toolchain/source';

export interface Workload {
  name: string;
  /** The usual value of `n`. */
  size: number;
  /** The body of `main`. It may use `n`, and `REPEAT` to count `i` up to it. */
  work: string;
  /** Definitions that come before `main`. */
  before?: string;
  target?: ProgramSource['target'];
  debug?: boolean;
}

export function sourceOf({ work, before = '', target = 'ucrt', debug = false }: Workload): ProgramSource {
  const headers = ['math', 'stdio', 'stdlib', 'string', ...(target === 'intime' ? ['rt'] : ['process', 'windows'])];
  const code = `${headers.map((header) => `#include <${header}.h>`).join('\n')}
#define REPEAT for (int i = 0; i < n; i++)
${before}
int main(int argc, char **argv) { int n = atoi(argv[1]); ${work} getchar(); }`;
  return { code, language: 'c', target, debug };
}

const ALLOCATIONS = `void **blocks = calloc(n, sizeof *blocks);
  REPEAT blocks[i] = malloc(1 + i % 100);
  REPEAT if (i % 2) free(blocks[i]);
  REPEAT if (i % 2) blocks[i] = malloc(1 + i % 150);`;

export const WORKLOADS: Workload[] = [
  { name: 'Output: lines', size: 5000, work: 'REPEAT printf("line %d\\n", i);' },
  { name: 'Output: characters', size: 100_000, work: `REPEAT putchar('x');` },
  {
    name: 'File writes',
    size: 20_000,
    work: 'FILE *file = fopen("log.txt", "w"); REPEAT fprintf(file, "line %d of the log\\n", i); fclose(file);',
  },
  {
    name: 'Files',
    size: 900,
    work: 'char name[20]; REPEAT { sprintf(name, "%d.txt", i); FILE *file = fopen(name, "w"); fputs(name, file); fclose(file); }',
  },
  { name: 'Allocations', size: 20_000, work: ALLOCATIONS },
  { name: 'Allocations, debug heap', size: 20_000, work: ALLOCATIONS, debug: true },
  {
    name: 'Calls',
    size: 100_000,
    work: 'char text[20] = "some text", copy[20]; REPEAT { memcpy(copy, text, strlen(text)); sqrt(rand()); }',
  },
  { name: 'Calls: sprintf', size: 100_000, work: 'char text[40]; REPEAT sprintf(text, "%d: %s", i, "text");' },
  {
    name: 'Threads: started in turn',
    size: 200,
    before: 'unsigned __stdcall work(void *unused) { Sleep(1); return 0; }',
    work: 'REPEAT { HANDLE thread = (HANDLE)_beginthreadex(0, 0, work, 0, 0, 0); WaitForSingleObject(thread, INFINITE); CloseHandle(thread); }',
  },
  {
    name: 'Threads: at once',
    size: 6,
    before: 'unsigned __stdcall work(void *unused) { for (int i = 0; i < 1000; i++) Sleep(1); return 0; }',
    work: 'HANDLE all[64]; REPEAT all[i] = (HANDLE)_beginthreadex(0, 0, work, 0, 0, 0); WaitForMultipleObjects(n, all, TRUE, INFINITE);',
  },
  {
    name: 'INtime messages',
    size: 5000,
    target: 'intime',
    work: `RTHANDLE box = CreateRtMailbox(DATA_MAILBOX | FIFO_QUEUING); char message[128];
      REPEAT SendRtData(box, &i, sizeof i);
      REPEAT ReceiveRtData(box, message, NO_WAIT);`,
  },
];
