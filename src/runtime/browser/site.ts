import { find } from '#dom';

/** An address within the site, wherever the site has been deployed. */
export const siteUrl = (path: string): URL =>
  new URL(path, find<HTMLLinkElement>(document, 'link[rel=home]').href);
