/** Where the site lies on its host, such as `/docs`. Empty at the root. */
export const BASE_PATH = process.env.RUNREF_BASE_PATH ?? '';

/** Data and source hold URLs from the site's own root; this turns one into a URL on the host. Others are left alone. */
export function withBase(url: string): string {
  return url.startsWith('/') ? BASE_PATH + url : url;
}

/** The reverse of `withBase`, for `location.pathname`. */
export function withoutBase(path: string): string {
  return path.startsWith(`${BASE_PATH}/`) ? path.slice(BASE_PATH.length) : path;
}
