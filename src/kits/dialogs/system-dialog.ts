import { FlexAlign, FontWeight, HorizontalAlign } from '../../../catalogue/enums.js';
import { $r } from '../../state/resources.js';
import { set, template, type ElementSpec } from '../../view/index.js';
import { guarded } from '../async.js';
import { openDialog, type DialogOptions } from './layer.js';

export interface Choice {
  readonly label: unknown;
  readonly color?: unknown;
  readonly backgroundColor?: unknown;
  readonly enabled?: boolean;
  readonly action?: (() => void) | undefined;
}

export interface DialogContent {
  /** A list to choose from, above the buttons. */
  readonly rows?: readonly Choice[];
  readonly buttons: readonly Choice[];
  readonly stacked?: boolean;
}

const CLEAR = '#00000000';

function text(
  content: unknown,
  fontSize: number,
  color: string,
  fontWeight: unknown = FontWeight.Normal,
): ElementSpec[] {
  if (content === undefined || content === null || content === '') return [];
  const attributes = {
    fontSize: [fontSize],
    fontColor: [$r(`sys.color.${color}`)],
    fontWeight: [fontWeight],
  };
  return [{ type: 'Text', args: [content], attributes }];
}

function row({ label, color = $r('sys.color.font_primary') }: Choice): ElementSpec {
  return {
    type: 'Text',
    args: [label],
    bound: true,
    attributes: { fontSize: [16], fontColor: [color], width: ['100%'], padding: [{ top: 14, bottom: 14 }] },
  };
}

function button(
  { label, color = $r('sys.color.font_emphasize'), backgroundColor = CLEAR, enabled = true }: Choice,
  stacked: boolean,
): ElementSpec {
  const size: ElementSpec['attributes'] = stacked ? { width: ['100%'] } : { layoutWeight: [1] };
  return {
    type: 'Button',
    args: [label],
    bound: true,
    attributes: { fontColor: [color], backgroundColor: [backgroundColor], enabled: [enabled], ...size },
  };
}

/** What is too long for the dialog scrolls between its title and its buttons. */
function scrolling(children: ElementSpec[]): ElementSpec {
  const column: ElementSpec = { type: 'Column', attributes: { width: ['100%'] }, children };
  return { type: 'Scroll', attributes: { width: ['100%'], flexShrink: [1] }, children: [column] };
}

/** An alert, action sheet or menu, from ordinary components, so that every host can draw it. */
export function showSystemDialog(
  options: DialogOptions,
  { rows = [], buttons, stacked = buttons.length > 2 }: DialogContent,
): void {
  const buttonBar: ElementSpec = {
    type: stacked ? 'Column' : 'Row',
    args: [{ space: 8 }],
    attributes: { width: ['100%'], justifyContent: [FlexAlign.Center], margin: [{ top: 8 }] },
    children: buttons.map((choice) => button(choice, stacked)),
  };
  const view = template([
    {
      type: 'Column',
      args: [{ space: 8 }],
      attributes: {
        width: ['100%'],
        flexShrink: [1],
        alignItems: [HorizontalAlign.Center],
        padding: [{ left: 24, right: 24, top: 24, bottom: buttons.length > 0 ? 16 : 24 }],
      },
      children: [
        ...text(options.title, 20, 'font_primary', FontWeight.Bold),
        ...text(options.subtitle, 14, 'font_secondary'),
        scrolling([...text(options.message, 16, 'font_primary'), ...rows.map(row)]),
        ...(buttons.length > 0 ? [buttonBar] : []),
      ],
    },
  ]);
  const choices = [...rows, ...buttons];
  const close = openDialog(options, () => {
    view().forEach((node, index) =>
      set(node, 'onClick', () => {
        close?.();
        guarded(() => choices[index].action?.());
      }),
    );
  });
}
