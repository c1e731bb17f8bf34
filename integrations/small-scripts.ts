const PURE = /\/src\/(numerics|files|samples|plots|runtime)\/.*(?<!worker)\.ts$|\/node_modules\/ml-matrix\//;

/** Tells the bundler that importing these does nothing, so a page downloads only the numerics that it calls. */
export const pureModules = () => ({
  name: 'pure-modules',
  transform: { filter: { id: PURE }, handler: () => ({ moduleSideEffects: false }) },
});

/** A worker loads its model itself, so the page's copy of the declaration goes without it. */
export const modelsStayInWorkers = () => ({
  name: 'models-stay-in-workers',
  enforce: 'pre' as const,
  transform(code: string, id: string, options?: { ssr?: boolean }) {
    if (options?.ssr || !id.endsWith('.figure.ts') || !/^ {2}worker: true,$/m.test(code)) return undefined;
    return { code: code.replace(/^ {2}model,$/m, ''), map: null };
  },
});
