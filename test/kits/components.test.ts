import { expect, test } from 'vitest';
import { freshRuntime } from '../storage/support.js';
import { launch, logs } from './support.js';

const reports = freshRuntime();

const show = (names: string, members: string, ui: string, top = '') =>
  launch({
    Index: `import { ${names} } from '@kit.ArkUI'
      ${top}
      @Entry @Component struct Page { ${members}
        build() { Column() { ${ui} } }
      }`,
  });

test('a SegmentButton follows and changes its selection', async () => {
  const { texts, click, screen } = await show(
    'SegmentButton, SegmentButtonOptions',
    `@State tabs: SegmentButtonOptions = SegmentButtonOptions.tab({ buttons: [{ text: 'A' }, { text: 'B' }], selectedFontSize: 30 })
     @State many: SegmentButtonOptions = SegmentButtonOptions.capsule({ buttons: [{ text: 'C' }, { text: 'D' }], multiply: true })
     @State @Watch('changed') one: number[] = [0]
     @State some: number[] = [0]
     changed() { log(this.one) }`,
    `SegmentButton({ options: this.tabs, selectedIndexes: $one })
     SegmentButton({ options: this.many, selectedIndexes: this.some })
     Text(this.some.join()).onClick(() => { this.tabs.buttons = [{ text: 'E' }, { text: 'F' }] })`,
  );
  for (const target of ['B', 'D', 'C', '1']) await click(target);
  expect([texts(), logs, screen.find('F')!.attributes.fontSize]).toEqual([['E', 'F', 'C', 'D', '1'], ['1'], [30]]);
  expect(reports.unsupported).toEqual([]);
});

test('the ready-made dialogs show their content, act and close', async () => {
  const { texts, click } = await show(
    'ConfirmDialog, CustomContentDialog, SelectDialog',
    `@Builder body() { Text('own') }
     dialogs: CustomDialogController[] = [
       new CustomDialogController({ builder: ConfirmDialog({ title: 'Sure?', checkTips: 'Always', onCheckedChange: log,
         primaryButton: { value: 'No' }, secondaryButton: { value: 'Yes', action: () => log('yes') } }) }),
       new CustomDialogController({ builder: CustomContentDialog({ contentBuilder: () => { this.body() }, buttons: [{ value: 'OK' }] }) }),
       new CustomDialogController({ builder: SelectDialog({ title: 'Size', radioContent: [{ title: 'S', action: () => log('s') }] }) })]`,
    "Button('Open').onClick(() => this.dialogs.shift()!.open())",
  );
  const seen = [];
  for (const answers of [['Checkbox()', 'Yes'], ['OK'], ['S']]) {
    await click('Open');
    seen.push(texts().slice(1));
    for (const answer of answers) await click(answer);
  }
  expect(seen).toEqual([
    ['Sure?', 'Always', 'No', 'Yes'],
    ['own', 'OK'],
    ['Size', 'S'],
  ]);
  expect([texts(), logs, reports.unsupported]).toEqual([['Open'], ['true', 'yes', 's'], []]);
});

test('chips, headers and title bars are live, and their icons act', async () => {
  const { texts, click } = await show(
    'Chip, SubHeader, ComposeTitleBar, EditableTitleBar',
    '@State n: number = 0',
    `ComposeTitleBar({ title: 'Top' })
     EditableTitleBar({ title: 'Edit', onSave: () => log('saved') })
     SubHeader({ primaryTitle: 'n' + this.n, operationItem: [{ value: 'More', action: () => { this.n++ } }] })
     Chip({ label: { text: 'c' + this.n }, onClose: () => log('closed') })`,
  );
  await click('More');
  expect(texts()).toEqual(['Top', 'Edit', 'n1', 'More', 'c1']);
  for (const target of ['#save', '#close']) await click(target);
  expect([texts().at(-1), logs, reports.unsupported]).toEqual(['More', ['saved', 'closed'], []]);
});

test('a component can ask where it is, and an observer hears of destinations and pages', async () => {
  const { click } = await show(
    'uiObserver',
    `stack: NavPathStack = new NavPathStack()
     aboutToAppear() {
       uiObserver.on('navDestinationUpdate', ({ name, state }) => state < 4 && log(name + ' ' + uiObserver.NavDestinationState[state]))
       const self = this
       self?.getUIContext?.().getUIObserver().on('routerPageUpdate', ({ name, state }) => log(name + ' ' + state))
       log(this.queryRouterPageInfo().index + ' ' + this.queryNavigationInfo())
     }
     @Builder pages() { Detail() }`,
    "Navigation(this.stack) { Button('Go').onClick(() => this.stack.pushPath({ name: 'cart' })) }.navDestination(this.pages)",
    `@Component struct Inner { build() { Text('in').onClick(() => log(this.queryNavDestinationInfo().name)) } }
     @Component struct Detail {
       build() { NavDestination() { Inner(); Button('Pop').onClick(() => this.queryNavigationInfo().pathStack.pop()) } }
     }`,
  );
  for (const target of ['Go', 'in', 'Pop']) await click(target);
  expect(logs).toEqual([
    '1 undefined',
    'Index 2',
    'cart ON_APPEAR',
    'cart ON_SHOWN',
    'cart',
    'cart ON_HIDDEN',
    'cart ON_DISAPPEAR',
  ]);
});

test('overlays come and go, and a dialog closes through its controller', async () => {
  const { texts, click } = await show(
    'ComponentContent',
    `content = new ComponentContent(this.getUIContext(), wrapBuilder(note), 'float')
     overlays = this.getUIContext().getOverlayManager()`,
    `Button('Add').onClick(() => this.overlays.addComponentContent(this.content))
     Button('Remove').onClick(() => this.overlays.removeComponentContent(this.content))
     Button('Ask').onClick(() => this.getUIContext().getPromptAction().presentCustomDialog(() => { note('asked') }))`,
    `@Component struct Note { text: string = ''; build() { Text(this.text).onClick(() => this.getDialogController().close()) } }
     @Builder function note(text: string) { Note({ text }) }`,
  );
  const seen = [];
  for (const target of ['Add', 'Remove', 'Ask', 'asked']) {
    await click(target);
    seen.push(texts().slice(3));
  }
  expect(seen).toEqual([['float'], [], ['asked'], []]);
});

test('an AttributeUpdater sets attributes and arguments directly, and a shape is a value', async () => {
  const { screen, click } = await show(
    'AttributeUpdater, CircleShape',
    'updater = new Updater()',
    `Text('a').attributeModifier(this.updater).clipShape(new CircleShape({ width: 8 }).height(9))
       .onClick(() => { this.updater.attribute.fontSize(2); this.updater.updateConstructorParams('b') })`,
    'class Updater extends AttributeUpdater<TextAttribute> { initializeModifier(text) { text.fontSize(1).width(5) } }',
  );
  await click('a');
  expect(screen.find('b')!.attributes).toMatchObject({
    fontSize: [2],
    width: [5],
    clipShape: [{ shape: 'Circle', options: { width: 8, height: 9 } }],
  });
});

test('a NodeContainer shows what its controller makes, as that changes', async () => {
  const { texts, click } = await show(
    'NodeController, BuilderNode, FrameNode',
    '@State nodes: Nodes = new Nodes(); @State shown: boolean = true',
    `if (this.shown) { NodeContainer(this.nodes) }
     Button('Update').onClick(() => this.nodes.first.update({ text: 'b' }))
     Button('Add').onClick(() => this.nodes.root.appendChild(made('c').getFrameNode()))
     Button('Rebuild').onClick(() => this.nodes.rebuild())
     Button('Hide').onClick(() => { this.shown = false })`,
    `@Builder function label(given: Record<string, string>) { Text(given.text) }
     function made(text) { const node = new BuilderNode(undefined); node.build(wrapBuilder(label), { text }); return node }
     class Nodes extends NodeController {
       makeNode(context) {
         this.root = new FrameNode(context)
         this.root.appendChild((this.first = made('a')).getFrameNode())
         return this.root
       }
       aboutToAppear() { log('in') }
       aboutToDisappear() { log('out') }
     }`,
  );
  const seen = [texts().slice(0, -4)];
  for (const target of ['Update', 'Add', 'Rebuild', 'Hide']) {
    await click(target);
    seen.push(texts().slice(0, -4));
  }
  expect(seen).toEqual([['a'], ['b'], ['b', 'c'], ['a'], []]);
  expect([logs, reports.unsupported, reports.faults]).toEqual([['in', 'out'], [], []]);
});
