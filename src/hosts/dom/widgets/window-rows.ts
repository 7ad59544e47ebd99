import { currentScope, type LazyRows } from '../../../view/index.js';
import type { Model } from '../../shared/model.js';
import { type LazyContainer, LazyRun } from './lazy-run.js';
import { modelOf } from './widget.js';

/** Lazy rows are windowed in List, ListItemGroup, Grid, WaterFlow and Swiper. Elsewhere all are built, as on a device. */
export function windowRows(marker: Node, rows: LazyRows): () => void {
  const parent = marker.parentElement;
  const owner = parent?.matches('.ark-ListItemGroup')
    ? parent.closest('.ark-List')
    : parent?.matches('.ark-pages')
      ? parent.closest('.ark-Swiper')
      : parent;
  const container = modelOf<Model & Partial<LazyContainer>>(owner);
  if (!container?.adopt) return () => rows.show(0, rows.count);
  const run = new LazyRun(marker as ChildNode, rows);
  const layout = container.adopt(run);
  currentScope().onDispose(() => {
    container.release!(run);
    run.remove();
  });
  return () => {
    run.stale = true;
    layout();
  };
}
