/**
 * What busy code calls now and then, so that WebKit can end its worker. An empty function is not enough: once WebKit has
 * optimized it, it no longer looks for the request to end. Built-in functions such as `JSON.parse` always look.
 */
export function stopPoint(): undefined {
  JSON.parse('0');
}
