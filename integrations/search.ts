const HOME = "new URL(document.querySelector('link[rel=home]').href).pathname";
const ON_FIRST_TOUCH = `(load) => new Promise((touched) => {
  for (const type of ['keydown', 'pointerdown', 'click']) addEventListener(type, touched, { once: true, capture: true });
}).then(load)`;

/** Each is a piece of Starlight's search script, and what takes its place. */
const CHANGES = [
  // It is told the site's root when it is built, and must ask the page instead.
  ['import.meta.env.BASE_URL', HOME],
  // It loads its interface with every page, and can wait until the reader does something.
  ['window.requestIdleCallback ||', `(${ON_FIRST_TOUCH}) ||`],
  // The dialog may then be open before its field exists.
  [
    'showImages: false,',
    "showImages: false, autofocus: !!document.querySelector('site-search dialog[open]'),",
  ],
];

/** Starlight has no settings for these, so its script is edited as it is bundled. */
export const adaptSearch = () => ({
  name: 'adapt-search',
  // The development server has no search.
  apply: 'build' as const,
  enforce: 'pre' as const,
  transform(code: string, id: string) {
    if (!/\/starlight\/.*\/Search\.astro\?.*type=script/.test(id)) return undefined;
    for (const [piece, replacement] of CHANGES) {
      if (!code.includes(piece))
        throw new Error(`Starlight's search no longer has “${piece}”. Update integrations/search.ts.`);
      code = code.replaceAll(piece, replacement);
    }
    return { code, map: null };
  },
});
