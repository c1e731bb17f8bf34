import { getCollection } from 'astro:content';

export interface Chapter {
  slug: string;
  href: string;
  number: number;
  title: string;
  description: string;
  part: string;
  /** The MDX source. */
  body: string;
}

export async function allChapters(): Promise<Chapter[]> {
  const chapters = (await getCollection('docs')).flatMap(({ id, data, body = '' }) => {
    const { chapter: number, title, description = '', part = 'More chapters' } = data;
    return number ? [{ slug: id, href: `/${id}/`, number, title, description, part, body }] : [];
  });
  chapters.sort((a, b) => a.number - b.number);
  const twin = chapters.find(({ number }, at) => number === chapters[at - 1]?.number);
  if (twin) throw new Error(`Two chapters have the number ${twin.number}; one is content/${twin.slug}.mdx.`);
  return chapters;
}

const NUMERALS = ['I', 'II', 'III', 'IV', 'V', 'VI'];

export async function allParts() {
  return [...Map.groupBy(await allChapters(), ({ part }) => part)].map(([name, chapters], at) => ({
    name,
    label: `Part ${NUMERALS[at] ?? at + 1}`,
    chapters,
  }));
}

/** The first segment of a page's path, which for a chapter is its slug. */
export const slugOf = (url: URL): string => url.pathname.split('/')[1];
