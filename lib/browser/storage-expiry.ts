/**
 * WebKit, which is Safari and every browser on an iPhone or iPad, deletes a site's storage after seven days of use
 * without a visit. It spares a site that was added to the Home Screen or the Dock. No feature shows this policy, so the
 * engine is known by its vendor.
 */
export function expiresStorage(): boolean {
  return navigator.vendor.startsWith('Apple') && !matchMedia('(display-mode: standalone)').matches;
}
