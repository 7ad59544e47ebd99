import { describe, expect, test } from 'vitest';
import { openUi } from '../support/browser.js';
import { click, drag } from './support.js';

describe('text fields', () => {
  test('are real inputs that write back, filter and submit', async () => {
    const page = await openUi(
      `Column() {
        TextInput({ text: $$this.text, placeholder: 'Code' }).id('field').maxLength(4)
          .inputFilter('[a-z]', (refused) => console.log('refused', refused)).onSubmit((key) => console.log('submit', key, this.text))
        TextInput().id('digits').type(InputType.Number)
        Text(this.text); Button('set').onClick(() => this.text = 'zz')
      }.width('100%').onClick(() => console.log('outer'))`,
      `@State text: string = ''`,
    );
    expect(await page.box('field')).toEqual({ x: 0, y: 0, width: 360, height: 40 });
    await page.getByPlaceholder('Code').click();
    await page.keyboard.type('a1bcde\n');
    await page.fill('#digits', '1a2');
    expect(await page.logs()).toEqual(['refused 1', 'submit 6 abcd']);
    expect([await page.inputValue('#digits'), ...(await page.texts())]).toEqual(['12', 'abcd', 'set']);
    await click(page, 'set');
    expect(await page.inputValue('#field')).toBe('zz');
  });

  test('a password can be shown, and its button goes with the field', async () => {
    const page = await openUi(
      `Column() { if (this.on) { TextInput().type(InputType.Password).id('field').margin({ top: 50 }) }; Button('drop').onClick(() => this.on = false) }.width('100%')`,
      '@State on: boolean = true',
    );
    expect(await page.getAttribute('#field', 'type')).toBe('password');
    await page.mouse.click(340, 70);
    expect(await page.getAttribute('#field', 'type')).toBe('text');
    await click(page, 'drop');
    expect(await page.getByLabel('Show password').count()).toBe(0);
  });

  test('a TextArea grows with its text, and a Search clears and submits', async () => {
    const page = await openUi(
      `Column() {
        TextArea({ controller: this.area }).id('area').lineHeight(20).maxLines(3)
        Search().searchButton('Go').onSubmit((text) => console.log('find', text)).onChange((text) => console.log('now', text))
        Button('mark').onClick(() => { this.area.setTextSelection(0, 3); this.area.deleteBackward() })
      }.width('100%')`,
      'area: TextAreaController = new TextAreaController()',
    );
    await page.fill('#area', 'one\ntwo');
    expect((await page.box('area')).height).toBe(60);
    await page.fill('#area', 'one\n\n\n\n\nsix');
    expect((await page.box('area')).height).toBe(80);
    await click(page, 'mark');
    expect(await page.inputValue('#area')).toBe('\n\n\n\n\nsix');
    await page.getByRole('searchbox').fill('cat');
    await click(page, 'Go');
    await page.getByLabel('Clear').click();
    expect(await page.logs()).toEqual(['now cat', 'find cat', 'now ']);
  });
});

test('toggles, checkboxes and radios take their clicks and keys', async () => {
  const page = await openUi(
    `Column() {
      Toggle({ type: ToggleType.Switch, isOn: $$this.on }).onChange((on) => console.log('toggle', on, this.on))
      CheckboxGroup({ group: 'g' }).id('all').onChange((result) => console.log('group', result.name.join('+'), result.status))
      Checkbox({ name: 'a', group: 'g' }).id('a').select(this.on)
      Checkbox({ name: 'b', group: 'g' }).id('b')
      Radio({ group: 'r', value: 'x' }).id('x').checked(true).onChange((on) => console.log('x', on))
      Radio({ group: 'r', value: 'y' }).id('y').onChange((on) => console.log('y', on))
      Toggle({ type: ToggleType.Checkbox }).id('off').enabled(false).onChange(() => console.log('never'))
    }.onClick(() => console.log('outer'))`,
    '@State on: boolean = false',
  );
  await page.getByRole('switch').press('Space');
  expect(await page.locator('#all').evaluate((box) => box.indeterminate)).toBe(true);
  await page.click('#all');
  expect(await page.isChecked('#b')).toBe(true);
  await page.locator('#x').press('ArrowDown');
  expect(await page.isDisabled('#off')).toBe(true);
  expect(await page.logs()).toEqual(['toggle true true', 'group a 1', 'group a+b 0', 'x false', 'y true']);
});

test('Slider, Rating and Counter give numbers', async () => {
  const page = await openUi(
    `Column() {
      Slider({ value: $$this.value, min: 0, max: 1, step: 0.1 }).id('slider').onChange((value, mode) => console.log(value, mode))
      Rating({ rating: $$this.stars }).stepSize(1).id('rating')
      Counter() { Text(this.value + ' ' + this.stars) }.onInc(() => this.stars++).enableDec(false)
    }.width('100%').alignItems(HorizontalAlign.Start)`,
    '@State value: number = 0.2; @State stars: number = 1',
  );
  await page.locator('#slider').press('ArrowRight');
  await page.mouse.click(180, 20);
  expect(await page.logs()).toEqual(['0.2 0', '0.3 3', '0.3 2', '0.3 0', '0.5 3', '0.5 2']);
  await page.mouse.click(70, 54);
  await page.getByLabel('Increase').click();
  expect(await page.texts()).toEqual(['0.5 4']);
  expect(await page.getAttribute('#rating', 'aria-valuenow')).toBe('4');
  expect(await page.getByLabel('Decrease').isDisabled()).toBe(true);
});

test('a Select opens a list for the mouse and the keyboard', async () => {
  const page = await openUi(
    `Select([{ value: 'One' }, { value: '<b>Two</b>' }]).value('Pick').selected($$this.index).onSelect((index, text) => console.log(index, text, this.index))`,
    '@State index: number = -1',
  );
  await click(page, 'Pick');
  await click(page, '<b>Two</b>');
  for (const key of ['ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  expect(await page.logs()).toEqual(['1 <b>Two</b> 1', '0 One 0']);
  expect(await page.getByRole('combobox').textContent()).toBe('One');
  expect(await page.getByRole('listbox').count()).toBe(0);
});

test('pickers turn by click, drag and key', async () => {
  const page = await openUi(`Column() {
    TextPicker({ range: [{ text: 'a', children: [{ text: 'a1' }] }, { text: 'b', children: [{ text: 'b1' }, { text: 'b2' }] }] })
      .onChange((value, index) => console.log(value.join(), index.join()))
    DatePicker({ selected: new Date(2024, 0, 31) }).onDateChange((date) => console.log(date.toDateString()))
    TimePicker({ selected: new Date(2024, 0, 1, 23, 0) }).useMilitaryTime(true).onChange((time) => console.log(time.hour, time.minute))
  }.width('100%')`);
  await click(page, 'b');
  await drag(page, [270, 100], [0, -40]);
  await page.getByLabel('month').press('ArrowDown');
  await page.getByLabel('hour').press('ArrowDown');
  expect(await page.logs()).toEqual(['b,b1 1,0', 'b,b2 1,1', 'Thu Feb 29 2024', '0 0']);
});

test('a calendar and an indexer report what is chosen', async () => {
  const page = await openUi(`Column() {
    CalendarPicker({ selected: new Date(2024, 1, 10) }).onChange((date) => console.log(date.toDateString()))
    AlphabetIndexer({ arrayValue: ['A', 'B'], selected: 0 }).onSelect((index) => console.log(index))
    Button('ask').onClick(() => CalendarPickerDialog.show({ selected: new Date(2024, 1, 10), onAccept: (date) => console.log(date.getDate()) }))
  }`);
  await click(page, '02/10/2024');
  await page.getByLabel('Next month').click();
  await click(page, '5');
  await click(page, 'B');
  for (const text of ['ask', '20', 'OK']) await click(page, text);
  expect(await page.logs()).toEqual(['Tue Mar 05 2024', '1', '20']);
});

test('a Canvas draws in vp with ArkUI colours, in order around a picture that must load', async () => {
  const page = await openUi(
    `Canvas(this.context).size({ width: 100, height: 50 }).onReady(() => {
      const context = this.context;
      console.log(context.width, context.height);
      context.drawImage(new ImageBitmap('green.svg'), 0, 0, 30, 10);
      context.fillStyle = '#FF0000FF';
      context.setTransform(1, 0, 0, 1, 10, 0);
      const path = new Path2D();
      path.rect(0, 0, 10, 10);
      context.fill(path);
      context.arc(0, 0, -1, 0, 1);
    })`,
    'context: CanvasRenderingContext2D = new CanvasRenderingContext2D(new RenderingContextSettings(true))',
    {
      deviceScaleFactor: 2,
      files: {
        'green.svg':
          '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"><rect width="30" height="10" fill="#0f0"/></svg>',
      },
    },
  );
  const pixels = () =>
    page.locator('canvas').evaluate((canvas) => {
      const copy = new OffscreenCanvas(60, 20).getContext('2d', { willReadFrequently: true })!;
      copy.drawImage(canvas, 0, 0);
      return [10, 30, 50].map((x) => copy.getImageData(x, 10, 1, 1).data.join());
    });
  await expect.poll(pixels).toEqual(['0,255,0,255', '0,0,255,255', '0,255,0,255']);
  expect([...(await page.logs()), ...(await page.errors())]).toEqual(['100 50']);
});

test('a Video is a real one, and reports a source that it cannot play', async () => {
  const page = await openUi(
    `Video({ src: 'film.txt' }).muted(true).controls(false).id('film').onError(() => console.log('failed'))`,
    '',
    {
      files: { 'film.txt': 'no film' },
    },
  );
  expect(await page.locator('video#film').evaluate(({ muted, controls }) => [muted, controls])).toEqual([true, false]);
  await expect.poll(page.logs).toEqual(['failed']);
});
