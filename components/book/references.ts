import { allChapters } from './chapters.ts';
import { numberTags, type Kind, type Numbered } from './numbering.ts';

export const allNumbered = async (): Promise<Numbered[]> => numberTags(await allChapters());

export const findNumbered = async (kind: Kind, id: string): Promise<Numbered | undefined> =>
  (await allNumbered()).find((item) => item.kind === kind && item.id === id);

export async function numbered(kind: Kind, id: string | undefined): Promise<Numbered> {
  const item = await findNumbered(kind, id ?? '');
  if (item) return item;
  throw new Error(id ? `No chapter has the ${kind} “${id}”.` : `Every ${kind} needs an id="…".`);
}
