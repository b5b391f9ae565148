/** The element with which a build marks each page as its own. */
export const BUILD_STAMP = /<meta name="runref-build" content="(\w+)"\/?>/;
export const stampOf = (build: string): string => `<meta name="runref-build" content="${build}"/>`;
