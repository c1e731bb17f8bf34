import { html } from '#dom';
import { plainText } from '#plots';
import type { Scene } from '../../lecture/format.ts';
import { currentLecture, newId, shelve } from '../../lecture/shelf.ts';
import { defaultsOf, differences } from '../../values.ts';
import { FILE_LEFT_OUT } from '../address.ts';
import type { FigureView } from '../figure-view.ts';
import { siteUrl } from '../site.ts';
import { editShelf, isKept } from './store.ts';

export const stateOf = ({
  live: { figure, values },
  display,
}: FigureView): Pick<Scene, 'values' | 'hideResult'> => ({
  values: differences(figure, values, defaultsOf(figure)),
  hideResult: display.resultHidden,
});

export function addToLecture(view: FigureView): void {
  const { figure } = view.live;
  const { title, scenes } = editShelf((shelf) => {
    const lecture = currentLecture(shelf) ?? shelve(shelf, { title: 'My lecture', scenes: [] });
    lecture.scenes.push({
      id: newId(),
      figure: figure.id,
      title: plainText(figure.title),
      notes: '',
      ...stateOf(view),
    });
    return lecture;
  });
  if (!isKept()) throw new Error('The scene could not be kept: this browser’s storage is blocked or full.');
  const link = html('a', { href: siteUrl('lecture/').href }, title || 'your lecture');
  view.notes.show(
    'lecture',
    `Added as scene ${scenes.length} of `,
    link,
    '. ',
    view.address.leavesOutFile ? FILE_LEFT_OUT : '',
  );
}
