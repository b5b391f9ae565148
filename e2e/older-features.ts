// Makes Chromium stand in for an older browser, from MDN's table of which version brought each feature.
import { createRequire } from 'node:module';
import type { BrowserName, CompatData, Identifier } from '@mdn/browser-compat-data';
import type { BrowserContext } from '@playwright/test';

const compatibility: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** Versions by browser, such as `{ safari: '16.4' }`. */
type Versions = Partial<Record<BrowserName, string>>;

const versionOf = (text: string) => parseFloat(text.replace('≤', ''));

/** A feature that a browser has never had is left in: code must test for it, and the journeys show that it does. */
function cameLater({ __compat }: Identifier, versions: Versions) {
  return Object.entries(versions).some(([browser, version]) => {
    const statements = [__compat?.support[browser as BrowserName] ?? []].flat();
    const added = statements.flatMap(({ version_added, prefix, alternative_name, flags }) =>
      version_added && !prefix && !alternative_name && !flags ? [versionOf(version_added)] : [],
    );
    return added.length > 0 && !added.some((since) => since <= versionOf(version));
  });
}

/** The globals and their members that came later to any of these browsers, each as the path to its property. */
function laterProperties(versions: Versions) {
  const { api, javascript, webassembly } = compatibility;
  const owners = [
    ...Object.entries({ ...api, ...javascript.builtins }).map(([name, feature]) => ({ path: [name], feature })),
    ...Object.entries(webassembly.api).map(([name, feature]) => ({ path: ['WebAssembly', name], feature })),
    ...Object.entries(javascript.builtins.Intl).map(([name, feature]) => ({ path: ['Intl', name], feature })),
  ];
  return owners.flatMap(({ path, feature }) => {
    if (cameLater(feature, versions)) return [path];
    const members = Object.keys(feature).filter((member) => cameLater(feature[member], versions));
    return members.map((member) =>
      member.endsWith('_static')
        ? [...path, member.replace('_static', '')]
        : [...path, path[0] in api ? 'prototype' : '*', member],
    );
  });
}

/** Runs in the page and in its workers. MDN does not mark the static members of JavaScript's own classes, hence `*`. */
function remove(paths: string[][]) {
  for (const path of paths) {
    const owners = path
      .slice(0, -1)
      .reduce(
        (found, name) => found.flatMap((one) => (name === '*' ? [one, one?.prototype] : [one?.[name]])),
        [globalThis],
      );
    for (const owner of owners) if (owner) Reflect.deleteProperty(owner, path[path.length - 1]);
  }
}

/** Takes away the JavaScript and DOM features that any of these browsers lacks. Syntax and CSS stay as they are. */
export async function removeLaterFeatures(context: BrowserContext, versions: Versions) {
  const script = `(${remove})(${JSON.stringify(laterProperties(versions))});`;
  await context.addInitScript(script);
  await context.route('**/assets/workers/*', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: script + (await response.text()) });
  });
}
