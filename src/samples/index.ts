export * from './catalogue.ts';
export * from './load.ts';
export type * from './types.ts';
