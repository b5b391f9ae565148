const UNKNOWN_MESSAGE = 'Unknown error';

/** Each code's value, and the text that `strerror` gives for it. */
const CODES = {
  EPERM: [1, 'Operation not permitted'],
  ENOENT: [2, 'No such file or directory'],
  ESRCH: [3, 'No such process'],
  EINTR: [4, 'Interrupted function call'],
  EIO: [5, 'Input/output error'],
  ENXIO: [6, 'No such device or address'],
  E2BIG: [7, 'Arg list too long'],
  ENOEXEC: [8, 'Exec format error'],
  EBADF: [9, 'Bad file descriptor'],
  ECHILD: [10, 'No child processes'],
  EAGAIN: [11, 'Resource temporarily unavailable'],
  ENOMEM: [12, 'Not enough space'],
  EACCES: [13, 'Permission denied'],
  EFAULT: [14, 'Bad address'],
  EBUSY: [16, 'Resource device'],
  EEXIST: [17, 'File exists'],
  EXDEV: [18, 'Improper link'],
  ENODEV: [19, 'No such device'],
  ENOTDIR: [20, 'Not a directory'],
  EISDIR: [21, 'Is a directory'],
  EINVAL: [22, 'Invalid argument'],
  ENFILE: [23, 'Too many open files in system'],
  EMFILE: [24, 'Too many open files'],
  ENOTTY: [25, 'Inappropriate I/O control operation'],
  EFBIG: [27, 'File too large'],
  ENOSPC: [28, 'No space left on device'],
  ESPIPE: [29, 'Invalid seek'],
  EROFS: [30, 'Read-only file system'],
  EMLINK: [31, 'Too many links'],
  EPIPE: [32, 'Broken pipe'],
  EDOM: [33, 'Domain error'],
  ERANGE: [34, 'Result too large'],
  EDEADLK: [36, 'Resource deadlock avoided'],
  ENAMETOOLONG: [38, 'Filename too long'],
  ENOLCK: [39, 'No locks available'],
  ENOSYS: [40, 'Function not implemented'],
  ENOTEMPTY: [41, 'Directory not empty'],
  EILSEQ: [42, 'Illegal byte sequence'],
  STRUNCATE: [80, UNKNOWN_MESSAGE],
  EADDRINUSE: [100, 'address in use'],
  EADDRNOTAVAIL: [101, 'address not available'],
  EAFNOSUPPORT: [102, 'address family not supported'],
  EALREADY: [103, 'connection already in progress'],
  EBADMSG: [104, 'bad message'],
  ECANCELED: [105, 'operation canceled'],
  ECONNABORTED: [106, 'connection aborted'],
  ECONNREFUSED: [107, 'connection refused'],
  ECONNRESET: [108, 'connection reset'],
  EDESTADDRREQ: [109, 'destination address required'],
  EHOSTUNREACH: [110, 'host unreachable'],
  EIDRM: [111, 'identifier removed'],
  EINPROGRESS: [112, 'operation in progress'],
  EISCONN: [113, 'already connected'],
  ELOOP: [114, 'too many symbolic link levels'],
  EMSGSIZE: [115, 'message size'],
  ENETDOWN: [116, 'network down'],
  ENETRESET: [117, 'network reset'],
  ENETUNREACH: [118, 'network unreachable'],
  ENOBUFS: [119, 'no buffer space'],
  ENODATA: [120, 'no message available'],
  ENOLINK: [121, 'no link'],
  ENOMSG: [122, 'no message'],
  ENOPROTOOPT: [123, 'no protocol option'],
  ENOSR: [124, 'no stream resources'],
  ENOSTR: [125, 'not a stream'],
  ENOTCONN: [126, 'not connected'],
  ENOTRECOVERABLE: [127, 'state not recoverable'],
  ENOTSOCK: [128, 'not a socket'],
  ENOTSUP: [129, 'not supported'],
  EOPNOTSUPP: [130, 'operation not supported'],
  EOTHER: [131, UNKNOWN_MESSAGE],
  EOVERFLOW: [132, 'value too large'],
  EOWNERDEAD: [133, 'owner dead'],
  EPROTO: [134, 'protocol error'],
  EPROTONOSUPPORT: [135, 'protocol not supported'],
  EPROTOTYPE: [136, 'wrong protocol type'],
  ETIME: [137, 'stream timeout'],
  ETIMEDOUT: [138, 'timed out'],
  ETXTBSY: [139, 'text file busy'],
  EWOULDBLOCK: [140, 'operation would block'],
} as const;

export type ErrnoName = keyof typeof CODES;

export const ERRNO_VALUES = Object.fromEntries(
  Object.entries(CODES).map(([name, [value]]) => [name, value]),
) as Readonly<Record<ErrnoName, number>>;

export const {
  ENOENT,
  E2BIG,
  EBADF,
  ENOMEM,
  EACCES,
  EEXIST,
  EINVAL,
  EMFILE,
  ENOSPC,
  EDOM,
  ERANGE,
  EDEADLK,
  EILSEQ,
  STRUNCATE,
} = ERRNO_VALUES;

const BY_VALUE = new Map<number, { name: string; message: string }>(
  Object.entries(CODES).map(([name, [value, message]]) => [value, { name, message }]),
);

export function errnoName(value: number): string | undefined {
  return BY_VALUE.get(value)?.name;
}

export function errnoMessage(value: number): string {
  return value === 0 ? 'No error' : (BY_VALUE.get(value)?.message ?? UNKNOWN_MESSAGE);
}
