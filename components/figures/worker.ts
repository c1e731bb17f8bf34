import { hostModels, type Model } from '#runtime/model-host.ts';

const models = Object.entries(import.meta.glob<Model>('./*/*.model.ts', { import: 'model' }));

hostModels((id) => {
  const found = models.find(([path]) => path.endsWith(`/${id}.model.ts`));
  if (!found) throw new Error(`A figure that runs in a worker needs its model in ${id}.model.ts.`);
  return found[1]();
});
