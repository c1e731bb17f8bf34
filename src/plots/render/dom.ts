import type { Role } from '../marks.ts';
import { parseRichText } from '../rich-text.ts';
import { patchChildren } from './patch.ts';

type Attributes = Record<string, string | number | undefined>;

export function setAttributes<E extends Element>(element: E, attributes: Attributes): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  return element;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = setAttributes(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const element = setAttributes(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes);
  element.append(...children);
  return element;
}

/** The element that the server-rendered markup is known to hold. */
export function find<E extends Element = HTMLElement>(root: ParentNode, selector: string): E {
  const element = root.querySelector<E>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

export const findAll = <E extends Element = HTMLElement>(root: ParentNode, selector: string): E[] =>
  Array.from(root.querySelectorAll<E>(selector));

export const colourOf = (role: Role = 'ink'): string => `var(--colour-${role})`;

export const richHtml = (source: string): (Node | string)[] =>
  parseRichText(source).map(({ text, shift, back }) =>
    shift ? html(shift, { style: back && `margin-left:${-back}em` }, text) : text,
  );

/** Firefox has no baseline-shift, so each run moves by dy, in em of the surrounding text. */
export function richSvg(source: string): SVGTSpanElement[] {
  const SMALL = 0.75;
  let offset = 0;
  return parseRichText(source).map(({ text, shift, back }) => {
    const wanted = shift === 'sub' ? 0.25 : shift === 'sup' ? -0.4 : 0;
    const dy = (wanted - offset) / (shift ? SMALL : 1);
    offset = wanted;
    return svg(
      'tspan',
      { dx: back && `${-back}em`, dy: dy ? `${dy}em` : undefined, 'font-size': shift && `${SMALL}em` },
      text,
    );
  });
}

const shown = new WeakMap<Element, string>();

/** Leaves unchanged text alone, so that a screen reader does not repeat it. */
export function setRichText(element: Element, source: string): void {
  if (shown.get(element) === source) return;
  shown.set(element, source);
  const parts = richHtml(source).map((part) => (typeof part === 'string' ? new Text(part) : part));
  patchChildren(element, parts);
}
