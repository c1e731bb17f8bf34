import type { AstroGlobal } from 'astro';

/** The question, hint and solution of an exercise as HTML, each passed through `edit`. */
export async function exerciseTexts(slots: AstroGlobal['slots'], edit = (markup: string) => markup) {
  const render = async (name: string) => (slots.has(name) ? edit(String(await slots.render(name))) : '');
  return {
    question: await render('default'),
    hint: await render('hint'),
    solution: await render('solution'),
  };
}
