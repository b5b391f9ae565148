// The layers of docs/architecture.md. Tests may import anything, but may not make a cycle either.
const TEST = '\\.test\\.ts$';

/** Each folder, with the folders that it must not import. */
const ABOVE = {
  components: ['app', 'tools'],
  tools: ['app', 'components'],
  lib: ['app', 'components', 'tools'],
  runtime: ['app', 'components', 'lib', 'tools'],
};
/** From the top. A layer may import only those below it. */
const RUNTIME_LAYERS = ['(call-form|ranges)', 'toolchain', 'intime', 'crt', 'windows', 'calls', 'machine'];

function rule(name, from, to) {
  return { name, severity: 'error', from: { ...from, pathNot: [TEST, ...(from.pathNot ?? [])] }, to };
}

export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    ...Object.entries(ABOVE).map(([folder, above]) =>
      rule('layers', { path: `^${folder}/` }, { path: `^(${above.join('|')}|e2e)/` }),
    ),
    ...RUNTIME_LAYERS.slice(1).map((layer, index) =>
      rule(
        'runtime-layers',
        { path: `^runtime/${layer}/` },
        { path: `^runtime/(${RUNTIME_LAYERS.slice(0, index + 1).join('|')})/` },
      ),
    ),
    rule(
      'no-react-below-components',
      { path: '^(lib|runtime)/' },
      { path: 'node_modules/(@types/)?(react|react-dom|next)/' },
    ),
    rule('no-node-in-the-browser', { path: '^(components|lib|runtime)/' }, { dependencyTypes: ['core'] }),
    rule('ui-knows-no-widget', { path: '^components/ui/' }, { path: '^components/(?!ui/)' }),
    rule(
      'shared-parts-belong-in-ui',
      { path: '^(app|components)/', pathNot: ['^components/example/'] },
      { path: '^components/example/(?!example\\.tsx)' },
    ),
  ],
  options: {
    // An import of a type counts too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'default'] },
  },
};
