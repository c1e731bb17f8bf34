const PURE = /\/src\/(numerics|files|samples|plots|runtime)\/.*(?<!worker)\.ts$|\/node_modules\/ml-matrix\//;

/** Tells the bundler that importing these does nothing, so a page downloads only the numerics that it calls. */
export const pureModules = () => ({
  name: 'pure-modules',
  transform: { filter: { id: PURE }, handler: () => ({ moduleSideEffects: false }) },
});
