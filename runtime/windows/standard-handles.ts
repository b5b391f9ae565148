/** What `GetStdHandle` gives. The values are the simulator's own. */
export const STANDARD_HANDLES = { stdin: 0x10, stdout: 0x14, stderr: 0x18 } as const;
