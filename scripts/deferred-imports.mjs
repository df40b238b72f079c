import { build } from 'esbuild';

/** Packages that most runs never call, and the exports that the server takes from each. */
const DEFERRED = {
  '@cfworker/json-schema': ['Validator'],
  diff: ['createTwoFilesPatch'],
  'fast-xml-parser': ['XMLValidator'],
  'iconv-lite': ['default'],
  ignore: ['default'],
  'node:crypto': ['createHash'],
  'picomatch/posix': ['default'],
  'write-file-atomic': ['default'],
};

const chunkOf = name => `./deferred/${name.replace(/\W+/g, '-').replace(/^-/, '')}.js`;

/** Each export is a stand-in that loads the real one when it is first called, constructed or looked into. */
const standInFor = name => `
  let chunk;
  const load = name => (chunk ??= require('${chunkOf(name)}'))[name];
  const defer = name => new Proxy(function () {}, {
    apply: (_, self, args) => Reflect.apply(load(name), self, args),
    construct: (_, args) => Reflect.construct(load(name), args),
    get: (_, key) => load(name)[key],
  });
  ${DEFERRED[name].map(key => `const _${key} = /* @__PURE__ */ defer('${key}'); export { _${key} as ${key} };`).join('\n')}`;

/** Libraries require these at once, and then only look up their members, in code that rarely runs. */
const SLOW_BUILT_INS = /^(node:)?(child_process|crypto)$/;

/** An esbuild plugin that keeps those packages out of a bundle, while the source imports them as usual. */
export const deferImports = {
  name: 'defer-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/deferred\// }, ({ path }) => ({ path, external: true }));
    bundler.onResolve({ filter: SLOW_BUILT_INS, namespace: 'file' }, ({ path, kind }) =>
      kind === 'require-call' ? { path, namespace: 'built-in' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, key) => require('${path}')[key] });`,
    }));
    bundler.onResolve({ filter: /^[^.]/, namespace: 'file' }, ({ path }) =>
      Object.hasOwn(DEFERRED, path) ? { path, namespace: 'deferred' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({ contents: standInFor(path) }));
  },
};

/** Writes the files that the stand-ins load. */
export const buildDeferred = ({ outdir, ...options }) =>
  Object.entries(DEFERRED).map(([name, keys]) =>
    build({
      ...options,
      stdin: { contents: `export { ${keys.join(', ')} } from '${name}';`, resolveDir: '.' },
      outfile: `${outdir}/${chunkOf(name)}`,
    }),
  );
